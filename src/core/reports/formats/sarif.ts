import { splitContext } from '../context.ts';
import { dig, listAt, textAt } from '../json-values.ts';
import { findings, type Findings, toLine } from '../reader.ts';
import type { FoundError, Tool } from '../report.ts';
import { findDescriptor, levelOf, messageOf, pathOf } from './sarif-lookup.ts';

const TOOLS: [RegExp, Tool][] = [
  [/phpstan/i, 'phpstan'],
  [/phpcs|codesniffer/i, 'phpcs'],
  [/psalm/i, 'psalm'],
];

export function read(json: unknown): Findings | null {
  const runs = listAt(json, 'runs');
  if (!/sarif/i.test(textAt(json, '$schema') ?? '') && dig(runs, 0, 'tool', 'driver') === undefined) return null;
  if (dig(json, 'runs') === undefined) return null;
  const [tool = 'other', ...otherTools] = new Set(runs.map(toolOfRun));
  const found = findings('sarif', [], otherTools.length > 0 ? 'other' : tool);
  if (runs.length === 0) found.cut = 'The log holds no run.';
  for (const run of runs) {
    for (const result of listAt(run, 'results').filter(isFinding)) {
      const error = readResult(run, result);
      if (error.file) found.errors.push(error);
      else found.general.push(error.message);
    }
    found.cut ??= whyIncomplete(run);
  }
  return found;
}

function toolOfRun(run: unknown): Tool {
  const name = textAt(run, 'tool', 'driver', 'name') ?? '';
  return TOOLS.find(([sign]) => sign.test(name))?.[1] ?? 'other';
}

/** The three signs of the specification's appendix "Detecting incomplete result sets". */
function whyIncomplete(run: unknown): string | null {
  const invocations = listAt(run, 'invocations');
  const failure = invocations
    .flatMap((each) => [
      ...listAt(each, 'toolConfigurationNotifications'),
      ...listAt(each, 'toolExecutionNotifications'),
    ])
    .find((notification) => dig(notification, 'level') === 'error');
  const failed = invocations.find((each) => dig(each, 'executionSuccessful') === false);
  if (!failure && !failed && Array.isArray(dig(run, 'results'))) return null;
  const cause =
    messageOf(dig(failure, 'message'), findDescriptor(run, 'notifications', dig(failure, 'descriptor'))) ??
    textAt(failed, 'processStartFailureMessage') ??
    textAt(failed, 'exitCodeDescription');
  return `The run failed, so errors may be missing.${cause === null ? '' : ` The tool says: ${cause}`}`;
}

/** SARIF also lists checks that passed, and findings that are gone or were suppressed. */
function isFinding(result: unknown): boolean {
  if (['pass', 'notApplicable', 'informational'].includes(textAt(result, 'kind') ?? '')) return false;
  const statuses = listAt(result, 'suppressions').map((each) => dig(each, 'status') ?? 'accepted');
  const isSuppressed = statuses.length > 0 && statuses.every((status) => status === 'accepted');
  return !isSuppressed && dig(result, 'baselineState') !== 'absent';
}

function readResult(run: unknown, result: unknown): FoundError {
  const ruleId = textAt(result, 'ruleId') ?? textAt(result, 'rule', 'id');
  const rule = findDescriptor(run, 'rules', {
    id: ruleId,
    index: dig(result, 'rule', 'index') ?? dig(result, 'ruleIndex'),
    guid: dig(result, 'rule', 'guid'),
    toolComponent: dig(result, 'rule', 'toolComponent'),
  });
  const id = ruleId ?? textAt(rule.descriptor, 'id');
  const location = dig(result, 'locations', 0, 'physicalLocation');
  const path = pathOf(run, dig(location, 'artifactLocation') ?? dig(result, 'analysisTarget'));
  return {
    ...(path === null ? null : splitContext(path)),
    line: toLine(dig(location, 'region', 'startLine')),
    // A result whose text cannot be found is still a result.
    message:
      messageOf(dig(result, 'message'), rule) ??
      textAt(rule.descriptor, 'shortDescription', 'text') ??
      `The log has no text for this result${id === null ? '' : ` of ${id}`}.`,
    // Converters put the tool's name before the identifier, and Psalm numbers its rules.
    identifier:
      id && (/^\d+$/.test(id) ? (textAt(rule.descriptor, 'name') ?? id) : id.replace(/^PHP(?:STAN|CS)\//i, '')),
    tip: textAt(result, 'properties', 'tip'),
    ignorable: dig(result, 'properties', 'ignorable') !== false,
    warning: levelOf(run, result, rule) !== 'error',
  };
}
