import type { FileTree } from '../files/file-tree.ts';
import { shortName } from '../php/names.ts';
import type { Expression } from '../php/syntax.ts';
import type { Outline, Placed } from '../source/outline.ts';
import { isVendorFile, type Tracer, tracerOf } from '../source/trace.ts';
import { findValues, memberName } from '../source/values-at-fault.ts';
import type { CodeFacts, Lineage, OwnerFacts, ValueInCode } from './code-facts.ts';
import { isPlainClass, membersOf } from './fit.ts';
import { flawOf, findUse } from './use.ts';
import { readMessage, type Slots } from './wordings/match.ts';

export interface ErrorInCode {
  message: string;
  identifier: string | null;
  /** Inside the project's folder. */
  path: string | null;
  line: number | null;
}

/** A variable, or a chain of its properties and fixed keys. PHPStan remembers a check on such an expression. */
const STABLE = /^(?:self::|static::)?\$\w+(?:->\w+|\[(?:'[^'\\]*'|\d+|\$\w+)\])*$/;
const LONGEST_VALUE = 80;
const MOST_CLASSES = 12;

/** Looks up in the project what the advice for an error can be built from. */
export async function readCodeFacts(tree: FileTree, error: ErrorInCode): Promise<CodeFacts> {
  const tracer = tracerOf(tree);
  const { identifiers, slots } = readMessage(error.message, error.identifier);
  const [identifier = ''] = identifiers;
  const outline = error.path === null ? null : await tracer.outlineOf(error.path);
  const use = findUse(identifier, slots);
  const values = outline && use && error.line !== null ? findValues(outline, error.line, use) : [];
  const [value] = values;
  const isOneValue =
    outline && value && values.every(({ node }) => outline.textOf(node) === outline.textOf(value.node));
  const flaw = flawOf(slots);
  const functionName = slots.get('function')?.toLowerCase() ?? '';
  return {
    value: isOneValue ? describeValue(outline, value) : undefined,
    origin: isOneValue && flaw ? (await tracer.originOf(value, flaw))?.name : undefined,
    owner: identifier.endsWith('.notFound') ? await readOwner(tracer, slots.get('class') ?? '') : undefined,
    lineages: await readLineages(tracer, slots),
    returnsNothing: outline?.bodies.get(functionName)?.givesNothing,
  };
}

function describeValue(outline: Outline, value: Placed<Expression>): ValueInCode | undefined {
  const { node, scope } = value;
  const text = outline.textOf(node);
  if (text.length > LONGEST_VALUE || text.includes('\n')) return undefined;
  const { source } = outline;
  const rest = source.text.slice(source.offsetAt(source.positionAt(node.loc.start.offset).line), scope.end);
  const comparedWith = ['null', 'false'].filter((literal) => isComparedIn(rest, text, literal));
  if (changesWithLoop(outline, value)) return { text, comparedWith, changesWithLoop: true };
  if (STABLE.test(text)) return { text, comparedWith };
  const called = /^(?:get|find)([A-Z]\w*)$/.exec(memberName(node.kind === 'call' ? node.what : node) ?? '')?.[1];
  const names = [called ? called.charAt(0).toLowerCase() + called.slice(1) : [], 'value', 'result', 'checked'].flat();
  const isTaken = (name: string) => scope.parameters.has(name) || scope.writes.has(name) || name === 'this';
  const free = names.find((name) => !isTaken(name) && !scope.outer);
  return free === undefined ? undefined : { text, comparedWith, variable: `$${free}` };
}

function changesWithLoop(outline: Outline, { node: value, scope }: Placed<Expression>): boolean {
  const text = outline.textOf(value);
  const writes = [...text.matchAll(/\$(\w+)/g)].flatMap(([, name = '']) => scope.writes.get(name) ?? []);
  const start = value.loc.start.offset;
  return outline.on(outline.source.positionAt(start).line).some(({ node }) => {
    const repeated = node.kind === 'while' ? [node.test] : node.kind === 'for' ? [...node.test, ...node.increment] : [];
    const [first] = repeated;
    if (!first || !repeated.some(({ loc }) => loc.start.offset <= start && start < loc.end.offset)) return false;
    const isWritten = writes.some(({ end }) => first.loc.start.offset < end && end <= node.loc.end.offset);
    // Only the writes of variables are listed, so those of a property are looked for in the text.
    const isPropertyWritten = !/^\$\w+$/.test(text) && outline.textOf(node).includes(`${text} = `);
    return !STABLE.test(text) || isWritten || isPropertyWritten;
  });
}

function isComparedIn(code: string, value: string, literal: string): boolean {
  const forms = ['===', '!=='].flatMap((sign) => [`${value} ${sign} ${literal}`, `${literal} ${sign} ${value}`]);
  return forms.some((form) =>
    code
      .split(form)
      .slice(1)
      .some((after) => !/^(?:\w|->|\[)/.test(after)),
  );
}

async function readLineage(tracer: Tracer, name: string): Promise<Lineage | undefined> {
  const { classes, missing } = await tracer.lineageOf(name);
  const [own, ...ancestors] = classes;
  if (!own) return undefined;
  return {
    ancestors: [...ancestors.map((ancestor) => ancestor.name), ...missing],
    isWhole: missing.every((each) => /^(?:Countable|Stringable|JsonSerializable|ArrayAccess)$/.test(each)),
    isInterface: own.kind === 'interface',
  };
}

async function readLineages(tracer: Tracer, slots: Slots): Promise<Record<string, Lineage>> {
  const types = ['given', 'expected'].flatMap((slot) => membersOf(slots.get(slot) ?? ''));
  const lineages: [string, Lineage][] = [];
  for (const name of types.filter(isPlainClass).slice(0, MOST_CLASSES)) {
    const lineage = await readLineage(tracer, name);
    if (lineage) lineages.push([name, lineage]);
  }
  return Object.fromEntries(lineages);
}

async function readOwner(tracer: Tracer, type: string): Promise<OwnerFacts | undefined> {
  const name = type.replace(/<.*>$/s, '');
  const lineage = isPlainClass(name) ? await readLineage(tracer, name) : undefined;
  if (!lineage) return undefined;
  const { classes } = await tracer.lineageOf(name);
  const modelName = `${name.split('\\')[0]}\\Models\\${shortName(name).replace(/Resource$/, '')}`;
  return {
    ...lineage,
    isOwn: !isVendorFile(classes[0]?.file ?? ''),
    isTrait: classes[0]?.kind === 'trait',
    members: classes.flatMap(({ members }) => members.map((member) => member.name)),
    model: name.endsWith('Resource') ? (await tracer.findClass(modelName))?.name : undefined,
  };
}
