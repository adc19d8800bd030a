import { formatKeyPath } from '../../config/key-path.ts';
import type { ConfigNode } from '../../config/model.ts';
import { BuiltInSource, childrenOf, historyOf, keySpanOf, nodeAt } from '../../config/nodes.ts';
import { exportFloat } from '../../php/numbers.ts';
import type { Node } from '../../tree/node.ts';
import type { Context } from '../context.ts';
import type { DeclaredSchema } from '../declared-schema.ts';
import { compareVersions, FIRST_WITH_RAW_MESSAGE } from '../installation.ts';
import { REPLACE_MARKER } from '../rules.ts';
import { formatSchema, optionsOf } from '../schema/schema.ts';
import { didYouMean } from '../schema/suggest.ts';
import { type Fault, validate } from '../schema/validate.ts';
import { KNOWN_EXTENSIONS } from '../table/extensions.ts';
import { NEWER } from '../table/newer-versions.ts';
import { IN_VERSION_1, NOT_IN_VERSION_1, NOT_IN_VERSION_2_0, REPLACEMENTS } from '../table/other-versions.ts';
import { TABLE_VERSION } from '../table/table.ts';
import { SECTIONS } from './sections.ts';

export function checkTypes(
  parameters: ConfigNode,
  { schema, guessedKeys, declarations }: DeclaredSchema,
  context: Context,
): void {
  const { findings } = context;
  const missing = new Map<ConfigNode, string[]>();
  for (const fault of validate(parameters, schema)) {
    const name = formatKeyPath(fault.path);
    const severity = guessedKeys.has(fault.path[0]!) ? 'warning' : 'error';
    if (fault.kind === 'unknown-key') reportUnknownKey(fault, context);
    else if (fault.kind === 'missing-key' && fault.node === parameters && declarations.has(fault.path[0]!)) {
      findings.report(
        declarations.get(fault.path[0]!)!,
        `${name} is declared, but no file sets it. Give it a value under parameters, or write ? before its name.`,
        findings.isIncomplete ? 'warning' : 'error',
      );
    } else if (fault.kind === 'missing-key') missing.set(fault.node, [...(missing.get(fault.node) ?? []), name]);
    else if (fault.kind === 'bounds') findings.report(fault.node, `${name} ${describeBounds(fault)}`, severity);
    else
      findings.report(
        fault.node,
        `${name} must be ${formatSchema(fault.expected)}, not ${show(fault.node)}.${typeAdvice(fault)}`,
        severity,
      );
  }
  for (const [parent, names] of missing) reportMissing(parent, names, context);
  checkNewerKeys(parameters, context);
  checkKeysOfVersion21(parameters, context);
  checkRawMessages(parameters, context);
}

function reportUnknownKey(
  { path, node, declared }: Fault & { kind: 'unknown-key' },
  { findings, installation }: Context,
): void {
  const key = path.at(-1)!;
  const name = formatKeyPath(path);
  const report = (message: string, isSure: boolean): void => {
    // Every file that sets the key has to change.
    for (const { value } of historyOf(node)) findings.report(keySpanOf(value), message, isSure ? 'error' : 'warning');
  };
  const isVersion1 = installation.series === '1.12';
  if (key === REPLACE_MARKER)
    return report(
      `${formatKeyPath(path.slice(0, -1))}! has nothing to replace, and PHPStan takes its own mark for a key. Remove the "!".`,
      !findings.isIncomplete,
    );
  if (path.length === 1 && SECTIONS.has(key))
    return report(
      `${key} is a section of its own. Move it out of parameters, to the start of the line.`,
      key === 'includes' || !findings.isIncomplete,
    );
  if (!isVersion1 && IN_VERSION_1.some((row) => row[0] === name)) {
    // With an include missing and no lock file, the project may as well be on 1.x.
    // So it may if it has packages, but installs PHPStan in a way that no file tells.
    const isSure = installation.version !== null || (!findings.isIncomplete && !installation.isFromElsewhere);
    return report(`${name} was removed in PHPStan 2.0. ${REPLACEMENTS.get(name) ?? 'Delete the line.'}`, isSure);
  }
  const holdsWholeSchema = !findings.isIncomplete && installation.isKnownRelease;
  if (
    isVersion1 &&
    (NOT_IN_VERSION_1.has(name) || (path[0] === 'ignoreErrors' && /^(?:rawMessages?|identifiers)$/.test(String(key))))
  ) {
    return report(
      `${path[0] === 'ignoreErrors' ? key : name} needs PHPStan 2, and this project has ${installation.version ?? '1.x'}.`,
      holdsWholeSchema,
    );
  }
  const owner = KNOWN_EXTENSIONS.find(
    ({ rows }) => path.length === 1 && rows.some((row) => row[0].split('.')[0] === key),
  );
  const advice = owner
    ? ` It belongs to ${owner.packages[0]}, whose ${owner.file} is not loaded.`
    : didYouMean(key, declared);
  if (holdsWholeSchema)
    return report(
      `Unknown parameter ${name}.${advice || (path.length === 1 ? ' A parameter of your own needs a type under parametersSchema.' : '')}`,
      true,
    );
  if (findings.mayComeWithPackages(name, !owner && advice !== '')) return;
  const why = findings.isIncomplete
    ? 'a file that could not be read may declare it'
    : `PHPStan ${installation.version} may have it`;
  report(`Unknown parameter ${name}, though ${why}.${advice}`, false);
}

const MAX_NAMED = 5;

function reportMissing(parent: ConfigNode, names: string[], { findings }: Context): void {
  const touches = historyOf(parent);
  const replacing = touches.findLast(({ action }) => action === 'replaced');
  const blamed = replacing ?? touches.findLast(({ value }) => !(value.source instanceof BuiltInSource)) ?? touches[0]!;
  const list =
    names.slice(0, MAX_NAMED).join(', ') + (names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : '');
  const cause = replacing ? ' The "!" discards the defaults too.' : '';
  findings.report(
    keySpanOf(blamed.value),
    `${list} must be set.${cause}`,
    findings.isIncomplete && !replacing ? 'warning' : 'error',
  );
}

function checkNewerKeys(parameters: ConfigNode, { findings, installation }: Context): void {
  if (installation.series !== '2.1') return;
  for (const [name] of NEWER) {
    const node = nodeAt(parameters, ...name.split('.'));
    if (!node) continue;
    const { version } = installation;
    const message = `${name} came after PHPStan ${TABLE_VERSION}${version === null ? '' : `, and ${installation.toldBy} names ${version}`}.`;
    findings.report(keySpanOf(node), message, version === null ? 'note' : findings.isIncomplete ? 'warning' : 'error');
  }
}

function checkKeysOfVersion21(parameters: ConfigNode, { findings, installation }: Context): void {
  const { version, toldBy } = installation;
  for (const name of version?.startsWith('2.0.') ? NOT_IN_VERSION_2_0 : []) {
    const node = nodeAt(parameters, ...name.split('.'));
    const written = node && historyOf(node).findLast(({ value }) => !(value.source instanceof BuiltInSource));
    const message = `${name} needs PHPStan 2.1, and ${toldBy} names ${version}.`;
    if (written) findings.report(keySpanOf(written.value), message, findings.isIncomplete ? 'warning' : 'error');
  }
}

/** A baseline has thousands of them, so only the first is reported. */
function checkRawMessages(parameters: ConfigNode, { findings, installation }: Context): void {
  const { series, version, toldBy } = installation;
  if (series !== '2.1' || version === null || compareVersions(version, FIRST_WITH_RAW_MESSAGE) >= 0) return;
  for (const { value: entry } of childrenOf(nodeAt(parameters, 'ignoreErrors'))) {
    const found = childrenOf(entry).find(({ key }) => key === 'rawMessage' || key === 'rawMessages');
    if (!found) continue;
    const message = `${found.key} needs PHPStan ${FIRST_WITH_RAW_MESSAGE} or later, and ${toldBy} names ${version}.`;
    return findings.report(keySpanOf(found.value), message);
  }
}

function describeBounds({ node, expected: { min, max, pattern } }: Fault & { kind: 'bounds' }): string {
  const range = min === undefined ? `at most ${max}` : max === undefined ? `at least ${min}` : `from ${min} to ${max}`;
  if (node.kind === 'array') return `must have ${range} items, not ${childrenOf(node).length}.`;
  if (node.kind !== 'scalar' || node.type !== 'string') return `must be ${range}, not ${show(node)}.`;
  const demands = [
    ...((min ?? max) === undefined ? [] : [`be ${range} bytes long`]),
    ...(pattern === undefined ? [] : [`match ${pattern}`]),
  ];
  return `must ${demands.join(' and ')}, which ${show(node)} does not.`;
}

function typeAdvice({ path, node, expected }: Fault & { kind: 'type' }): string {
  if (node.kind !== 'scalar' || node.value === null) return '';
  const wanted = new Set(optionsOf(expected).map((option) => (option.kind === 'type' ? option.name : option.kind)));
  const version =
    path[0] === 'phpVersion'
      ? /^(\d)\.(\d)(?:\.(\d\d?))?$/.exec(node.type === 'float' ? exportFloat(node.value) : String(node.value))
      : null;
  if (version) return ` Write it as ${version[1]}0${version[2]}${(version[3] ?? '').padStart(2, '0')}.`;
  if (node.via?.[0]?.path?.[0] === 'env') return ' An environment variable is always a string.';
  if (node.type === 'int' && wanted.has('float')) return ` Write ${node.value}.0.`;
  if (
    node.type === 'string' &&
    wanted.has(/^-?\d+$/.test(node.value) ? 'int' : /^(?:true|false)$/i.test(node.value) ? 'bool' : '')
  )
    return ' Remove the quotes.';
  return wanted.has('list') ? ' Put it on a line of its own, after "- ".' : '';
}

const MAX_SHOWN = 60;

function show(node: Node): string {
  if (node.kind === 'array') return node.entries.every(({ key }, index) => key === index) ? 'a list' : 'a map';
  if (node.kind !== 'scalar') return node.kind === 'entity' ? 'a call (text with brackets needs quotes)' : 'an object';
  if (node.type === 'string') return `'${node.value.slice(0, MAX_SHOWN)}${node.value.length > MAX_SHOWN ? '…' : ''}'`;
  return node.type === 'float' ? exportFloat(node.value) : String(node.value);
}
