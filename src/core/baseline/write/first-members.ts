import { fileProblem, ProblemError } from '../../base/problem.ts';
import { childAt, type Entry, entriesOf } from '../../tree/node.ts';
import type { Baseline } from '../baseline.ts';
import { printMembers } from './list.ts';
import { PHP_RETURN, type Style } from './print.ts';
import { indentAt, nextLine, skip, type Splice } from './splice.ts';
import { frameStyle } from './style.ts';

export type ListName = 'ignoreErrors' | 'includes';

export function memberNamed(baseline: Baseline, name: ListName | 'parameters'): Entry | undefined {
  const parent = name === 'ignoreErrors' ? childAt(baseline.root, 'parameters') : baseline.root;
  return entriesOf(parent).find((member) => member.key === name);
}

const EMPTY_VALUE = /[\t ]*(?:\[\s*\]|\{\s*\}|null|NULL)/y;

/** Starts a list that is empty or not there. `print` gives the members' bodies in the style that suits the place. */
export function firstMembers(baseline: Baseline, name: ListName, print: (style: Style) => string[]): Splice[] {
  const splices = baseline.syntax === 'neon' ? inNeon(baseline, name, print) : inPhp(baseline, name, print);
  if (splices) return splices;
  const advice = `Strata cannot tell where ${name} should go in this file. Add an empty list there first.`;
  throw new ProblemError(fileProblem(baseline.path, advice));
}

function inNeon(baseline: Baseline, name: ListName, print: (style: Style) => string[]): Splice[] | null {
  const { text } = baseline.source;
  const frame = frameStyle(text, baseline.syntax);
  const { eol, unit } = frame;
  const block = (keyIndent: string): string => {
    const style = { ...frame, indent: keyIndent + unit, spaced: name === 'ignoreErrors' };
    return printMembers(print(style), { form: 'dashes', ownsLines: true }, style);
  };
  const belowLine = (at: number, lines: string): Splice => {
    const start = nextLine(text, at);
    return { start, end: start, text: (start > 0 && text[start - 1] !== '\n' ? eol : '') + lines };
  };
  const below = (member: Entry, lines: (indent: string) => string): Splice[] | null => {
    const indent = indentAt(text, member.start);
    const colon = skip(text, member.keyEnd, /[\t ]*[:=]/y);
    const end = skip(text, colon, EMPTY_VALUE);
    const alone = text.startsWith(`\n${indent}`, member.start - indent.length - 1) || member.start === indent.length;
    if (!alone || !/^\s*(?:#|$)/.test(text.slice(end, nextLine(text, end)))) return null;
    return [{ start: colon, end, text: '' }, belowLine(end, lines(indent))];
  };

  const list = memberNamed(baseline, name);
  if (list) {
    const { start, end } = list.value;
    return below(list, block) ?? [{ start, end, text: `[${print({ ...frame, form: 'commas' }).join(', ')}]` }];
  }
  const parameters = memberNamed(baseline, 'parameters');
  const section = (indent: string): string => `${indent}${name}:${eol}${block(indent)}`;
  if (name === 'ignoreErrors' && parameters) {
    const [sibling] = entriesOf(parameters.value);
    if (!sibling) return below(parameters, (indent) => section(indent + unit));
    return text[parameters.value.start] === '{'
      ? null
      : [belowLine(parameters.value.end, section(indentAt(text, sibling.start)))];
  }
  if (baseline.root?.kind === 'array' && /[[{]/.test(text[baseline.root.start]!)) return null;
  return [belowLine(text.length, name === 'includes' ? section('') : `parameters:${eol}${section(unit)}`)];
}

function inPhp(baseline: Baseline, name: ListName, print: (style: Style) => string[]): Splice[] | null {
  const { text } = baseline.source;
  const style = frameStyle(text, baseline.syntax);
  const { eol } = style;
  if (name === 'ignoreErrors') {
    const statements = (): string => printMembers(print(style), { form: 'statements', ownsLines: true }, style);
    const declared = /^\$ignoreErrors = \[\];.*\r?\n/m.exec(text);
    const at = declared && declared.index + declared[0].length;
    if (at) return [{ start: at, end: at, text: statements() }];
    const nothing = /^return \[\];/m.exec(text);
    if (nothing) {
      const frame = `$ignoreErrors = [];${eol}${statements()}${eol}${PHP_RETURN}`;
      return [{ start: nothing.index, end: nothing.index + nothing[0].length, text: frame }];
    }
  }
  const list = memberNamed(baseline, name)?.value;
  if (!list || !/^\[\s*\]$/.test(text.slice(list.start, list.end))) return null;
  const indent = indentAt(text, list.start);
  const inner: Style = { ...style, form: 'commas', indent: indent + style.unit };
  const members = printMembers(print(inner), { form: 'commas', ownsLines: true }, inner);
  return [{ start: list.start, end: list.end, text: `[${eol}${members}${indent}]` }];
}
