import type { ConfigNode } from '../../config/model.ts';
import { childrenOf, keySpanOf, nodeAt } from '../../config/nodes.ts';
import { isList, type Key, stringOf } from '../../tree/node.ts';
import type { Context } from '../context.ts';
import { REPLACE_MARKER } from '../rules.ts';
import type { Structure } from '../schema/schema.ts';
import { didYouMean } from '../schema/suggest.ts';

/** The sections that a project writes, with what each is for. */
export const SECTIONS = new Map<Key, string>([
  ['includes', 'Other config files, merged in this order and below this file.'],
  ['parameters', 'The settings of PHPStan and its extensions.'],
  ['services', 'Classes to register, with their arguments and tags.'],
  ['rules', 'Rule classes to register that need no arguments of their own.'],
  ['conditionalTags', 'Tags that a class gets only while a parameter is true.'],
  ['parametersSchema', 'The types of parameters that PHPStan itself does not have.'],
  ['expandRelativePaths', 'Further keys whose values are paths relative to their file.'],
  ['extensions', 'Extensions of the dependency container, each of which adds a section.'],
]);

const INTERNAL_SECTIONS = [
  'php',
  'validateIgnoredErrors',
  'validateExcludePaths',
  'validateServiceTags',
  'autowiredAttributeServices',
];

export function checkSections(
  files: readonly ConfigNode[],
  schema: Structure,
  { findings, installation }: Context,
): void {
  const added = files.flatMap((sections) => childrenOf(nodeAt(sections, 'extensions')).map(({ key }) => key));
  const known = new Set([...SECTIONS.keys(), ...INTERNAL_SECTIONS, ...added]);
  for (const { key, value } of files.flatMap(childrenOf)) {
    if (value.kind === 'unknown') continue;
    if (schema.fields.has(key) && !known.has(key))
      findings.report(keySpanOf(value), `${key} is no section. Indent it under parameters.`);
    else if (!known.has(key)) {
      if (findings.mayComeWithPackages(String(key), didYouMean(key, SECTIONS.keys()) !== '')) continue;
      const isSure = !findings.isIncomplete && installation.isKnownRelease;
      findings.report(
        keySpanOf(value),
        `PHPStan has no section ${key}.${didYouMean(key, SECTIONS.keys())}`,
        isSure ? 'error' : 'warning',
      );
    } else if (
      key !== 'includes' &&
      SECTIONS.has(key) &&
      value.kind !== 'array' &&
      !(value.kind === 'scalar' && value.value === null)
    ) {
      findings.report(value, `${key} must hold a list or a map, on indented lines below it.`);
    } else if (key === 'rules' && value.kind === 'array') {
      const entries = value.entries.filter((entry) => entry.key !== REPLACE_MARKER);
      const odd = isList({ ...value, entries })
        ? entries.find((entry) => entry.value.kind !== 'unknown' && stringOf(entry.value) === undefined)?.value
        : value;
      if (odd)
        findings.report(
          odd,
          'rules must be a list of class names. A rule with arguments goes under services, tagged phpstan.rules.rule.',
        );
    }
  }
}
