import { dirname, join } from '../../files/paths.ts';
import type { Span } from '../../files/source.ts';
import type { Node } from '../../formats/node.ts';
import { objectAt } from '../casts.ts';
import { Thrown, Unknowable } from '../faults.ts';
import { builtInConstant, mayBeBuiltIn } from '../library/constants.ts';
import { shortName } from '../names.ts';
import { standAt } from '../origins.ts';
import type { Expression, Syntax } from '../syntax.ts';
import { known, nodeAt, toText, unknownAt } from '../values.ts';
import { evaluate } from './expressions.ts';
import { Frame } from './frame.ts';
import type { DeclaredClass } from './run.ts';

export function define(frame: Frame, name: string, value: Node): boolean {
  const { run } = frame;
  if (run.constants.has(name)) return false;
  const isCertain = run.doubt === 0 && frame.exits.length === 0;
  run.constants.set(
    name,
    isCertain ? value : unknownAt(value, `${name} is defined under a condition that is not known.`),
  );
  return true;
}

/** By full name, which may be `Class::NAME`. Undefined if it surely does not exist. */
export async function findConstant(frame: Frame, name: string, span: Span): Promise<Node | undefined> {
  const { run } = frame;
  const found = await lookUp(frame, name, span);
  if (found || !(run.hasUnseenCode || mayBeBuiltIn(name))) return found;
  return unknownAt(span, `The constant ${name} is defined outside this file.`);
}

async function lookUp(frame: Frame, name: string, span: Span): Promise<Node | undefined> {
  const { constants, classes, host } = frame.run;
  const defined = constants.get(name);
  if (defined) return standAt(span, defined);
  const [className = '', member] = name.split('::');
  const declared = member === undefined ? undefined : classes.get(className.toLowerCase());
  if (declared) return classConstant(frame, declared, member!, span);
  if (host.constants && Object.hasOwn(host.constants, name)) return standAt(span, nodeAt(span, host.constants[name]!));
  return builtInConstant(name, span, host.phpVersionId);
}

export async function constant(frame: Frame, syntax: Syntax<'name'>, span: Span): Promise<Node> {
  const names = frame.names.candidates('const', syntax);
  const inNamespace = names.length > 1 ? await lookUp(frame, names[0]!, span) : undefined;
  const found = inNamespace ?? (await findConstant(frame, names.at(-1)!, span));
  if (found) return found;
  throw new Thrown(`The constant ${syntax.name} is not defined.`);
}

export function magicConstant(frame: Frame, name: string, span: Span): Node {
  if (name === '__LINE__') return nodeAt(span, frame.source.positionAt(span.start).line);
  if (name === '__NAMESPACE__') return nodeAt(span, frame.names.namespace);
  if (name === '__CLASS__') return nodeAt(span, frame.self?.name ?? '');
  const root = frame.run.host.project?.root;
  if (root === undefined || (name !== '__DIR__' && name !== '__FILE__'))
    throw new Unknowable(`${name} is not known here.`);
  const file = join(root, frame.source.path);
  return nodeAt(span, name === '__DIR__' ? dirname(file) : file);
}

export async function classNameOf(frame: Frame, syntax: Expression): Promise<string> {
  if (syntax.kind === 'name') return frame.names.className(syntax);
  if (frame.self && (syntax.kind === 'selfreference' || syntax.kind === 'staticreference')) return frame.self.name;
  const value = known(await evaluate(frame, syntax));
  return value.kind === 'opaque' ? value.className : toText(value).replace(/^\\/, '');
}

/** `Name::class` or `Name::CONSTANT`. */
export async function classMember(frame: Frame, { what, offset }: Syntax<'staticlookup'>, span: Span): Promise<Node> {
  const className = await classNameOf(frame, what);
  if (offset.kind !== 'identifier') throw new Unknowable('Static properties are not evaluated.');
  if (offset.name.toLowerCase() === 'class') {
    const imported = what.kind === 'name' && frame.names.importOf(what);
    return standAt(span, nodeAt(imported ? frame.span(imported.written) : span, className));
  }
  const found = await lookUp(frame, `${className}::${offset.name}`, span);
  return found ?? unknownAt(span, `The constant ${shortName(className)}::${offset.name} is defined outside this file.`);
}

export async function classConstant(
  outer: Frame,
  declared: DeclaredClass,
  name: string,
  span: Span,
): Promise<Node | undefined> {
  const frame = new Frame(outer.run, declared.source, declared.names);
  frame.self = declared;
  for (const member of declared.syntax.body) {
    if (member.kind === 'enumcase' && member.name.name === name) return objectAt(span, declared.name);
    const written = member.kind === 'classconstant' && member.constants.find((each) => each.name.name === name);
    if (written) return standAt(span, await evaluate(frame, written.value));
  }
  return undefined;
}
