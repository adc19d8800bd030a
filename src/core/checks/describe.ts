/** The first that fits a check's name says what it asks for. `$1` is the type in that name. */
const MEANINGS: [RegExp, string][] = [
  [/^required$/, 'Set, and neither null nor an empty string.'],
  [/^Port$/, 'A number, or a numeric string, from 1 to 65535.'],
  [/^ServiceUrl$/, 'An http or https URL with a host.'],
  [/^FeatureFlag$/, 'A bool, 0 or 1, or a word such as on, off, yes, no or enabled.'],
  [/^DatabaseDsn$/, 'A PDO DSN, such as mysql:host=db;dbname=shop.'],
  [/^mixed$/, 'Any value, null too, as long as the key is set.'],
  [/^construct$/, 'An array with string keys and no dot in any key below it.'],
  [/^(?:nullable\.)?list$/, 'An array with the keys 0, 1, 2 and so on.'],
  [/^(?:nullable\.)?hash$/, 'An array with string keys.'],
  [/^getNullable(\w+)$/, 'Of type $1, or null, or not set.'],
  [/^get(\w+)Or$/, 'Never fails: a value of any type but $1 gives the default.'],
  [/^get(\w+)List$/, 'A list whose every item is of type $1.'],
  [/^get(\w+)Map$/, 'An array with string keys whose every value is of type $1.'],
  [/^(?:get|nullable\.)?(\w+)$/, 'Of type $1.'],
];

const ADDITIONS: [RegExp, string][] = [
  [/^nullable\./, 'Null passes, but a missing key does not.'],
  [/^typedEnv\./, 'Text such as 8080, 2.5, true and null is cast first.'],
  [/^typedEnvString\./, "Text is read as by env(), but true becomes '1' and false ''."],
];

export function describeCheck(check: string): string {
  const name = check.replace(/^typedEnv\w*\./, '');
  const [form, meaning] = MEANINGS.find(([each]) => each.test(name))!;
  const addition = ADDITIONS.find(([each]) => each.test(check))?.[1];
  return [meaning.replace('$1', form.exec(name)![1]?.toLowerCase() ?? ''), addition].filter(Boolean).join(' ');
}
