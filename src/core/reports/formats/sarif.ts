import { isAbsolute } from '../../files/paths.ts';
import { splitContext } from '../context.ts';
import { dig, listAt, textAt } from '../json-values.ts';
import { findings, type Findings, toLine } from '../reader.ts';
import type { FoundError, Tool } from '../report.ts';

const TOOLS: [RegExp, Tool][] = [
  [/phpstan/i, 'phpstan'],
  [/phpcs|codesniffer/i, 'phpcs'],
  [/psalm/i, 'psalm'],
];

export function read(json: unknown): Findings | null {
  const runs = listAt(json, 'runs');
  if (!/sarif/i.test(textAt(json, '$schema') ?? '') && dig(runs, 0, 'tool', 'driver') === undefined) return null;
  if (!Array.isArray(dig(json, 'runs'))) return null;
  const name = textAt(runs, 0, 'tool', 'driver', 'name') ?? '';
  const found = findings('sarif', [], TOOLS.find(([sign]) => sign.test(name))?.[1] ?? 'other');
  for (const run of runs) {
    const rules = new Map(listAt(run, 'tool', 'driver', 'rules').map((rule) => [dig(rule, 'id'), rule]));
    for (const result of listAt(run, 'results')) {
      const error = isFinding(result) ? readResult(run, rules, result) : null;
      if (error?.file) found.errors.push(error);
      else if (error) found.general.push(error.message);
    }
  }
  return found;
}

/** SARIF also lists checks that passed, and findings that are gone or were suppressed. */
function isFinding(result: unknown): boolean {
  if (['pass', 'notApplicable'].includes(textAt(result, 'kind') ?? '')) return false;
  const suppressed = listAt(result, 'suppressions').some((each) => (dig(each, 'status') ?? 'accepted') === 'accepted');
  return !suppressed && dig(result, 'baselineState') !== 'absent';
}

function readResult(run: unknown, rules: Map<unknown, unknown>, result: unknown): FoundError | null {
  const ruleId = textAt(result, 'ruleId') ?? textAt(result, 'rule', 'id');
  const rule = rules.get(ruleId) ?? dig(run, 'tool', 'driver', 'rules', toLine(dig(result, 'ruleIndex')) ?? -1);
  const message = messageOf(dig(result, 'message'), rule);
  if (message === null) return null;
  const location = dig(result, 'locations', 0, 'physicalLocation');
  const path = pathOf(run, dig(location, 'artifactLocation'));
  const id = ruleId ?? textAt(rule, 'id');
  const level = textAt(result, 'level') ?? textAt(rule, 'defaultConfiguration', 'level');
  return {
    ...(path === null ? null : splitContext(path)),
    line: toLine(dig(location, 'region', 'startLine')),
    message,
    // Converters put the tool's name before the identifier, and Psalm numbers its rules.
    identifier: id && (/^\d+$/.test(id) ? (textAt(rule, 'name') ?? id) : id.replace(/^PHP(?:STAN|CS)\//i, '')),
    tip: textAt(result, 'properties', 'tip'),
    ignorable: dig(result, 'properties', 'ignorable') !== false,
    warning: level !== null && level !== 'error',
  };
}

function messageOf(message: unknown, rule: unknown): string | null {
  const text =
    textAt(message, 'text') ??
    textAt(rule, 'messageStrings', textAt(message, 'id') ?? '', 'text') ??
    textAt(message, 'markdown');
  if (text === null || listAt(message, 'arguments').length === 0) return text;
  return text.replace(/\{\{|\}\}|\{(\d+)\}/g, (whole, index?: string) =>
    index === undefined ? whole[0]! : (textAt(message, 'arguments', index) ?? whole),
  );
}

function pathOf(run: unknown, artifact: unknown): string | null {
  const listed = dig(run, 'artifacts', toLine(dig(artifact, 'index')) ?? -1, 'location');
  const location = textAt(artifact, 'uri') === null ? listed : artifact;
  const uri = textAt(location, 'uri');
  if (uri === null) return null;
  const base = textAt(run, 'originalUriBaseIds', textAt(location, 'uriBaseId') ?? '', 'uri');
  const whole = base === null || isAbsolute(uri) ? uri : base.replace(/\/?$/, '/') + uri;
  const path = whole.replace(/^file:\/\/(?:\/(?=[a-z]:))?/i, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
