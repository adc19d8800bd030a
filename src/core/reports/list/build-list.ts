import { type Column, joinColumns, mapColumn, pickRows } from '../../base/column.ts';
import { perOwner } from '../../base/memo.ts';
import { isAbsolute, withSlashes } from '../../files/paths.ts';
import { buildReport, type ErrorColumns, type Report } from '../report.ts';
import { alignPaths, baseOf } from './base-path.ts';
import { compareRuns } from './compare.ts';
import { type ErrorList, FIXED, GENERAL, INFERRED, type ListSource, NEW } from './error-list.ts';

export interface NamedReport {
  name: string;
  report: Report;
}

/** A report's rows, and the path under which each is listed. */
interface Part extends ErrorColumns {
  path: Column<string | null>;
}

/** `root` is the project's folder where the tool ran, if that is known. */
export async function listOfReports(reports: readonly NamedReport[], root: string | null = null): Promise<ErrorList> {
  const parts = await Promise.all(reports.map(({ report }) => partOf(report)));
  // Some formats write relative paths. Absolute ones that differ may be of different projects, and stay apart.
  const guide = parts.find((part) => !isRelative(part));
  const aligned = parts.map((part) => (guide && isRelative(part) ? alignTo(guide, part) : part));
  return finish(aligned, reports, root, false);
}

export async function listOfComparison(
  earlier: NamedReport,
  later: NamedReport,
  root: string | null = null,
): Promise<ErrorList> {
  const after = await partOf(later.report);
  const before = alignTo(after, await partOf(earlier.report));
  const isExact = earlier.report.format === later.report.format && !later.report.lacks.includes('exact messages');
  const { added, removed } = compareRuns(before, after, isExact);
  const flags = after.flags.slice();
  for (const row of added) flags[row]! |= NEW;
  const fixed = pickPart(before, removed);
  const parts = [
    { ...after, flags },
    { ...fixed, flags: fixed.flags.map((bits) => bits | FIXED) },
  ];
  return finish(parts, [later, earlier], root, true);
}

/** A list of one report with further errors after its own, which keep their rows. */
export async function withMoreErrors(list: ErrorList, more: Report): Promise<ErrorList> {
  if (more.size + more.general.length === 0) return list;
  const part = await partOf(more);
  const path = mapColumn(part.path, (file) => withoutBase(file, list.base));
  const sources = list.sources.map((source) => ({ ...source, size: source.size + part.size }));
  return { ...list, ...joinParts(list, { ...part, path }), sources };
}

function withoutBase(path: string | null, base: string): string | null {
  return base && path?.startsWith(base) && path[base.length] === '/' ? path.slice(base.length + 1) : path;
}

const partOf = perOwner(async (report: Report): Promise<Part> => {
  const own = {
    ...(await withInferredIdentifiers(report)),
    path: mapColumn(report.file, (file) => file && withSlashes(file)),
  };
  if (report.general.length === 0) return own;
  const general = buildReport(report.general.map((message) => ({ message })));
  return joinParts(own, { ...general, path: general.file, flags: general.flags.fill(GENERAL) });
});

async function withInferredIdentifiers(report: Report): Promise<ErrorColumns> {
  const missing = report.identifier.values.indexOf(null);
  if (missing === -1 || report.tool !== 'phpstan') return report;
  const { inferIdentifier } = await import('../../explain/infer-identifier.ts');
  const values = [...report.identifier.values];
  const codes = report.identifier.codes.slice();
  const flags = report.flags.slice();
  const byMessage = new Int32Array(report.message.values.length).fill(-1);
  for (let row = 0; row < report.size; row++) {
    if (codes[row] !== missing) continue;
    const message = report.message.codes[row]!;
    if (byMessage[message] === -1) {
      const inferred = inferIdentifier(report.message.values[message]!);
      byMessage[message] = values.includes(inferred) ? values.indexOf(inferred) : values.push(inferred) - 1;
    }
    codes[row] = byMessage[message]!;
    if (codes[row] !== missing) flags[row]! |= INFERRED;
  }
  return { ...report, identifier: { values, codes }, flags };
}

function isRelative({ path }: Part): boolean {
  return !path.values.some((each) => each !== null && isAbsolute(each));
}

function alignTo(guide: Part, part: Part): Part {
  const move = alignPaths(part.path.values, guide.path.values);
  return { ...part, path: mapColumn(part.path, (path) => path && move(path)) };
}

const COLUMNS = ['file', 'path', 'context', 'message', 'identifier', 'tip'] as const;

function eachColumn(make: (name: (typeof COLUMNS)[number]) => Column<string | null>) {
  return Object.fromEntries(COLUMNS.map((name) => [name, make(name)])) as Pick<Part, (typeof COLUMNS)[number]>;
}

function joinParts(first: Part, second: Part): Part {
  const size = first.size + second.size;
  const lines = new Int32Array(size);
  const flags = new Uint8Array(size);
  for (const [part, at] of [[first, 0] as const, [second, first.size] as const]) {
    lines.set(part.lines, at);
    flags.set(part.flags, at);
  }
  return { ...eachColumn((name) => joinColumns(first[name], second[name])), size, lines, flags };
}

export function pickPart(part: Part, rows: Uint32Array): Part {
  return {
    ...eachColumn((name) => pickRows(part[name], rows)),
    size: rows.length,
    lines: Int32Array.from(rows, (row) => part.lines[row]!),
    flags: Uint8Array.from(rows, (row) => part.flags[row]!),
  };
}

function finish(parts: Part[], reports: readonly NamedReport[], root: string | null, isComparison: boolean): ErrorList {
  const sources = reports.map(
    ({ name, report: { format, tool, skipped, encoding, lacks, cut, isExtract } }, index): ListSource => {
      return { name, format, tool, skipped, encoding, lacks, cut, isExtract, size: parts[index]!.size };
    },
  );
  const all = parts.reduce(joinParts);
  const base = baseOf(all.path.values, root);
  const values = all.path.values.map((path) => withoutBase(path, base));
  const path = parts.length > 1 ? mapColumn(all.path, (_, code) => values[code]!) : { values, codes: all.path.codes };
  return { ...all, path, base, isBaseGuessed: base !== root, sources, isComparison, hasBaseline: false };
}
