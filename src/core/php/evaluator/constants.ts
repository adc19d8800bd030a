import { dirname, join } from '../../files/paths.ts';
import type { Span } from '../../files/source.ts';
import type { Node } from '../../tree/node.ts';
import { Thrown, Unknowable } from '../faults.ts';
import { builtInConstant, mayBeBuiltIn } from '../library/constants.ts';
import { shortName } from '../names.ts';
import { standAt } from '../origins.ts';
import type { Expression, Syntax } from '../syntax.ts';
import { known, nodeAt, toText, unknownAt } from '../values.ts';
import { parentsOf } from './class-loading.ts';
import { classConstant } from './class-members.ts';
import { evaluate } from './expressions.ts';
import type { Frame } from './frame.ts';
import { loadHelperFiles } from './helper-files.ts';

/** Only the last part of a constant's name has a case. */
const keyOf = (name: string) => name.replace(/^.*\\/, (namespace) => namespace.toLowerCase());

export function define(frame: Frame, name: string, value: Node): boolean {
  const { run } = frame;
  if (run.constants.has(keyOf(name))) return false;
  run.constants.set(
    keyOf(name),
    frame.isCertain ? value : unknownAt(value, `${name} is defined under a condition that is not known.`),
  );
  return true;
}

/** By full name, which may be `Class::NAME`. Undefined if it surely does not exist. */
export async function findConstant(frame: Frame, name: string, span: Span): Promise<Node | undefined> {
  const { run } = frame;
  let found = await lookUp(frame, name, span);
  if (!found && (await loadHelperFiles(run))) found = await lookUp(frame, name, span);
  if (found || !(run.hasUnseenCode || mayBeBuiltIn(name))) return found;
  return unknownAt(span, `The constant ${name} is defined outside this file.`);
}

async function lookUp(frame: Frame, name: string, span: Span): Promise<Node | undefined> {
  const { constants, host } = frame.run;
  const defined = constants.get(keyOf(name));
  if (defined) return standAt(span, defined);
  if (host.constants && Object.hasOwn(host.constants, name)) return standAt(span, nodeAt(span, host.constants[name]!));
  const [className = '', member] = name.split('::');
  const builtIn = builtInConstant(name, span, host.phpVersionId);
  return builtIn ?? (member === undefined ? undefined : classConstant(frame.run, className, member, span));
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
  const file = join(root, frame.run.copiedTo.get(frame.source) ?? frame.source.path);
  return nodeAt(span, name === '__DIR__' ? dirname(file) : file);
}

export async function classNameOf(frame: Frame, syntax: Expression): Promise<string> {
  if (syntax.kind === 'name') return frame.names.className(syntax);
  const { self, calledClass } = frame;
  if (self && syntax.kind === 'selfreference') return self.name;
  if (self && syntax.kind === 'staticreference') return calledClass ?? self.name;
  if (self?.syntax.extends && syntax.kind === 'parentreference') return parentsOf(self)[0]!;
  const value = known(await evaluate(frame, syntax));
  if (value.kind === 'array') throw new Thrown('An array is no class name.', 'TypeError');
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
