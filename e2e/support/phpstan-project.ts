/** A project with an extension, a baseline, exceptions of its own and a PHP_CodeSniffer ruleset. */
export const PHPSTAN_PROJECT = {
  'phpstan.neon': `includes:
	- vendor/acme/rules/extension.neon
	- phpstan-baseline.neon
parameters:
	level: 6
	paths:
		- src
	excludePaths:
		analyse:
			- src/Legacy
		analyseAndScan:
			- src/*/Fixtures/*
	ignoreErrors:
		- identifier: missingType.generics
	exceptions:
		uncheckedExceptionClasses:
			- LogicException
	acmeStrict: false
services:
	acme.reader:
		arguments:
			limit: 99
			password: hunter2-is-not-shown
`,
  'phpstan-baseline.neon': String.raw`parameters:
	ignoreErrors:
		-
			message: '#^Method App\\Billing\\Invoice\:\:total\(\) should return int but returns float\.$#'
			identifier: return.type
			count: 2
			path: src/Billing/Invoice.php
`,
  'vendor/acme/rules/extension.neon': String.raw`parametersSchema:
	acmeStrict: bool()
parameters:
	acmeStrict: true
conditionalTags:
	Acme\Rules\NoEchoRule:
		phpstan.rules.rule: %acmeStrict%
rules:
	- Acme\Rules\FinalClassRule
services:
	acme.reader:
		class: Acme\Reader
		arguments:
			limit: 5
			cache: %tmpDir%/acme
		tags: [acme.io]
	- Acme\Rules\NoEchoRule
`,
  'src/Billing/Invoice.php': '<?php\n',
  'src/Billing/PaymentFailed.php':
    '<?php\nnamespace App\\Billing;\n\nfinal class PaymentFailed extends \\DomainException {}\n',
  'src/Legacy/Report.php': '<?php\n',
  'phpcs.xml.dist': `<?xml version="1.0"?>
<ruleset name="Shop">
	<description>PSR-12, with longer lines.</description>
	<file>src</file>
	<exclude-pattern>*/Legacy/*</exclude-pattern>
	<arg name="parallel" value="4"/>
	<rule ref="PSR12">
		<exclude name="PSR12.Files.FileHeader"/>
	</rule>
	<rule ref="Generic.Files.LineLength">
		<properties>
			<property name="lineLimit" value="140"/>
		</properties>
	</rule>
</ruleset>
`,
};

export async function openPhpstanProject(app, page, list, changes = {}) {
  await app.openFolder({ ...PHPSTAN_PROJECT, ...changes });
  await app.showTab('Config');
  await page.getByRole('radio', { name: list }).check();
}
