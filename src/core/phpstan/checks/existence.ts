import { countOf } from '../../base/numbers.ts';
import type { Severity } from '../../base/problem.ts';
import type { ConfigArray, ConfigNode } from '../../config/model.ts';
import { BuiltInSource, nodeAt } from '../../config/nodes.ts';
import type { EntryKind } from '../../files/file-tree.ts';
import { hasWildcard } from '../../php/fnmatch.ts';
import { stringOf } from '../../tree/node.ts';
import type { Context } from '../context.ts';
import type { Presence } from '../disk.ts';
import { fieldValues, ignoreSettings, itemsOf } from '../ignores.ts';
import { isOptionalPath } from '../load/adapt.ts';

interface Demand {
  nodes: ConfigNode[];
  /** What such a path is called, such as `bootstrap file`. */
  noun: string;
  kind?: EntryKind;
  advice?: string;
  severity?: Severity;
}

/** One stale baseline must not bury every other problem. */
const MAX_REPORTED = 100;

/** The paths of `ignoreErrors` and `excludePaths`: each is a pattern, or absolute and there. */
export async function checkMatchedPaths(parameters: ConfigArray, context: Context): Promise<void> {
  const { entries, reportUnmatched } = ignoreSettings({ root: parameters });
  const ignored: ConfigNode[] = [];
  if (reportUnmatched) for (const entry of entries) for (const path of fieldValues(entry, 'path')) ignored.push(path);
  const excluded = itemsOf(nodeAt(parameters, 'excludePaths'))
    .flatMap(itemsOf)
    .filter((node) => !isOptionalPath(node));
  const demands = [
    {
      nodes: ignored,
      noun: 'ignored path',
      advice: ' Remove its ignores, or set reportUnmatchedIgnoredErrors to false.',
    },
    { nodes: excluded, noun: 'excluded path', advice: ' If it is there only at times, write (?) after it.' },
  ];
  for (const demand of demands) {
    const plain = firstOfEach(demand.nodes).filter(([path]) => !hasWildcard(path));
    for (const [path, node] of plain.filter(([each]) => !context.disk.isAbsolute(each)).slice(0, MAX_REPORTED)) {
      context.findings.report(
        node,
        `The ${demand.noun} ${path} stays relative, which PHPStan refuses. Only a NEON path without % is made absolute.`,
      );
    }
    await checkPresence(
      { ...demand, nodes: plain.filter(([path]) => context.disk.isAbsolute(path)).map(([, node]) => node) },
      context,
    );
  }
}

/** The files that PHPStan opens before it starts. */
export async function checkLoadedFiles(
  parameters: ConfigArray,
  analysed: ConfigNode[],
  context: Context,
): Promise<void> {
  const written = (key: string): ConfigNode[] =>
    itemsOf(nodeAt(parameters, key)).filter(({ source }) => !(source instanceof BuiltInSource));
  const demands: Demand[] = [
    { nodes: written('bootstrapFiles'), noun: 'bootstrap file', kind: 'file' },
    { nodes: written('scanFiles'), noun: 'scanned file', kind: 'file' },
    { nodes: written('scanDirectories'), noun: 'scanned folder', kind: 'folder' },
    { nodes: written('stubFiles'), noun: 'stub file', kind: 'file' },
    {
      nodes: analysed,
      noun: 'analysed path',
      advice: ' An analysis stops on it, unless the command line names other paths.',
      severity: 'warning',
    },
  ];
  for (const demand of demands) await checkPresence(demand, context);
  const firstStubs = new Map(firstOfEach(written('stubFiles')));
  for (const node of written('stubFiles')) {
    const path = stringOf(node);
    if (path !== undefined && firstStubs.get(path) !== node)
      context.findings.report(node, `The stub file ${context.disk.shorten(path)} is listed twice.`);
  }
}

function firstOfEach(nodes: readonly ConfigNode[]): [string, ConfigNode][] {
  const first = new Map<string, ConfigNode>();
  for (const node of nodes) {
    const path = stringOf(node);
    if (path !== undefined && !first.has(path)) first.set(path, node);
  }
  return [...first];
}

async function checkPresence(
  { nodes, noun, kind, advice = '', severity = 'error' }: Demand,
  { disk, findings, project }: Context,
): Promise<void> {
  const paths = firstOfEach(nodes);
  if (project.isPartial) {
    if (paths.length > 0)
      findings.doubt('Whether the paths in this config exist is not checked, as only single files are open.');
    return;
  }
  const presences = await disk.presencesOf(paths.map(([path]) => path));
  const isFaulty = (presence: Presence): boolean =>
    presence !== 'unseen' && (kind ? presence !== kind : presence === 'absent');
  const faulty = paths.flatMap(([path, node], index) =>
    isFaulty(presences[index]!) ? [{ path, node, presence: presences[index]! }] : [],
  );
  for (const { path, node, presence } of faulty.slice(0, MAX_REPORTED)) {
    findings.report(
      node,
      `The ${noun} ${disk.shorten(path)} ${presence === 'absent' ? `does not exist.${advice}` : `is a ${presence}.`}`,
      severity,
    );
  }
  const next = faulty[MAX_REPORTED];
  if (next)
    findings.report(
      next.node,
      `From here on, ${countOf(faulty.length - MAX_REPORTED, `more ${noun} does`, `more ${noun}s do`)} not exist.`,
      severity,
    );
  const unseen = paths.filter((_, index) => presences[index] === 'unseen');
  if (unseen.length === 0) return;
  const [path] = unseen[0]!;
  const others = unseen.length > 1 ? ` (and ${countOf(unseen.length - 1, 'other')})` : '';
  findings.doubt(
    `Whether the ${noun} ${disk.shorten(path)}${others} exists cannot be told: ${disk.whyUnseen(disk.resolve(project.root, path))}.`,
  );
}
