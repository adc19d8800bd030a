/**
 * Reads what a PHPStan process printed. Its exit status says little, as 1 means errors and failures alike, so a run
 * counts as whole only if there is a complete JSON report and nothing in it or beside it says otherwise.
 */
import { allRows } from '../base/column.ts';
import { isSevere, whyIncomplete } from '../baseline/evidence/fitness.ts';
import { inferRoot } from '../files/infer-root.ts';
import { within } from '../files/paths.ts';
import type { Project } from '../files/project.ts';
import { decodeText, encodeText } from '../files/text.ts';
import { toPhpstanJson } from '../reports/export/phpstan-json.ts';
import { readReport } from '../reports/read-report.ts';
import { readRefusal } from '../reports/refusal.ts';
import { errorAt, errorsOf, type Report } from '../reports/report.ts';
import type { RunStamp } from '../reports/stamp.ts';
import { failureOf, notStartedFailure, type RunFailure } from './failure.ts';

export interface ProcessOutput {
  stdout: Uint8Array;
  stderr: string;
  /** Null if a signal ended the process. */
  exitCode: number | null;
  signal: string | null;
}

/** How many files PHPStan has analysed. */
export interface RunProgress {
  done: number;
  total: number;
}

const TERMINAL_CODES = /\x1b\[[\d;?]*[A-Za-z]/g;
const PROGRESS_BAR = / *(\d+)\/(\d+) \[[^\]\n]*\] +\d+%/g;
/** Symfony's console prints the command's usage after an uncaught exception. */
const USAGE = /^analyse \[-c\|.*$/m;
const MOST_WORDS = 4000;
const MOST_ERRORS = 10;

const OUT_OF_MEMORY = /reached configured PHP memory limit|Allowed memory size of \d+ bytes exhausted|Out of memory/;
const NOT_STARTED = /Could not open input file|is not recognized as an internal or external command/;
/** What a shell exits with for a command that it cannot run, and for one that it cannot find. */
const SHELL_REFUSALS = [126, 127];
/** What a shell exits with when the system kills its command. */
const KILLED = 137;

/** The latest state of the progress bar in a piece of stderr; null if it holds none. */
export function readProgress(stderr: string): RunProgress | null {
  const last = [...stderr.matchAll(PROGRESS_BAR)].at(-1);
  return last ? { done: Number(last[1]), total: Number(last[2]) } : null;
}

/** The version in the output of `--version`. */
export function readPhpstanVersion(stdout: string): string | null {
  return /PHP Static Analysis Tool (\d[\w.-]*)/.exec(stdout.replace(TERMINAL_CODES, ''))?.[1] ?? null;
}

/** The `PHP_VERSION_ID` in the output of `diagnose`. */
export function readRuntimeVersion(stdout: string): number | null {
  const found = /PHP runtime version: (\d+)\.(\d+)(?:\.(\d+))?/.exec(stdout.replace(TERMINAL_CODES, ''));
  return found && Number(found[1]) * 10_000 + Number(found[2]) * 100 + Number(found[3] ?? 0);
}

/** Leaves what a person would read, without what could drive a terminal. */
function wordsOf(...texts: string[]): string {
  const words = texts
    .join('\n')
    .replace(TERMINAL_CODES, '')
    .replace(PROGRESS_BAR, '')
    .replace(USAGE, '')
    .replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, '')
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
  if (words.length <= MOST_WORDS) return words;
  return `${words.slice(0, MOST_WORDS / 2)}\n…\n${words.slice(-MOST_WORDS / 2)}`;
}

/** Gives the report of a whole run, or else says why the run failed. */
export async function readRunOutput(
  output: ProcessOutput,
  project: Project,
): Promise<{ report: Report } | { failure: RunFailure }> {
  const read = await readReport(output.stdout, { name: 'PHPStan', acceptBareMessages: false });
  const report = 'report' in read && isPhpstanJson(read.report) ? read.report : null;
  if (!report) return { failure: failureWithoutReport(output) };

  const hasEndedWell = output.exitCode === 0 || output.exitCode === 1;
  const isWhole = hasEndedWell && !whyIncomplete(report) && !output.stderr.includes('Result is incomplete');
  return isWhole ? { report } : { failure: await failureInReport(report, output, project) };
}

function isPhpstanJson({ format, tool, isExtract }: Report): boolean {
  return format === 'json' && tool === 'phpstan' && !isExtract;
}

function describeEnd({ exitCode, signal }: ProcessOutput): string {
  return signal ? `The process was ended by ${signal}.` : `The process exited with status ${exitCode}.`;
}

function failureWithoutReport(output: ProcessOutput): RunFailure {
  const { exitCode, signal } = output;
  const words = wordsOf(output.stderr, decodeText(output.stdout).text) || describeEnd(output);
  if (OUT_OF_MEMORY.test(words)) return failureOf('memory', { words });
  if (SHELL_REFUSALS.includes(exitCode ?? 0) || NOT_STARTED.test(words)) return notStartedFailure(words);
  if (readRefusal(output.stderr).length > 0) return failureOf('config', { words });
  if (exitCode !== KILLED && signal !== 'SIGKILL') return failureOf('crash', { words });
  const advice = 'It was killed, as the system does when the machine or the container has no memory left.';
  return failureOf('crash', { words, advice });
}

async function failureInReport(report: Report, output: ProcessOutput, project: Project): Promise<RunFailure> {
  const severe = [...allRows(report.size)].filter((row) => isSevere(report, row)).slice(0, MOST_ERRORS);
  if (severe.length === 0 || report.general.length > 0) {
    const words = wordsOf(...report.general, report.cut ?? '', output.stderr) || describeEnd(output);
    return failureOf(OUT_OF_MEMORY.test(words) ? 'memory' : 'crash', { words });
  }
  const root = (await inferRoot(project.tree, report.paths)) ?? project.root;
  const errors = severe.map((row) => {
    const { file, line, message } = errorAt(report, row);
    return { file: within(root, file ?? '') ?? file ?? '', line, message };
  });
  const words = wordsOf(...errors.map(({ file, line, message }) => `${file}:${line ?? '?'}: ${message}`));
  const [first] = errors;
  return failureOf('source', { words, place: first ? { file: first.file, line: first.line } : null });
}

const CLOSING_BRACE = 0x7d;

/** PHPStan's JSON with the stamp as its last key. Whatever the project's code printed around it is left out. */
export function stampReport(stdout: Uint8Array, report: Report, stamp: RunStamp): Uint8Array {
  const isClean = report.skipped.length === 0 && report.encoding === null && !report.stamp;
  const json = isClean ? stdout : encodeText(JSON.stringify(toPhpstanJson(errorsOf(report), report.general)));
  const head = json.subarray(0, json.lastIndexOf(CLOSING_BRACE));
  const tail = encodeText(`,"strata":${JSON.stringify(stamp)}}\n`);
  const stamped = new Uint8Array(head.length + tail.length);
  stamped.set(head);
  stamped.set(tail, head.length);
  return stamped;
}
