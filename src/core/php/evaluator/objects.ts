/**
 * Objects of the project's own classes, for frameworks whose config is a class or is put together by one.
 * They are followed only in a run that has `objects` set; elsewhere all that is known of an object is its class.
 *
 * Copies of an object's node share one `Instance`, as PHP's handles do. The two paths of an unknown condition share
 * it too, so a write that may not happen leaves only what the old and the new value agree on.
 */
import type { Span } from '../../files/source.ts';
import type { Entry, Node, UnknownNode } from '../../tree/node.ts';
import { objectAt, type PhpObject } from '../casts.ts';
import { conform, membersOf } from '../declared-types.ts';
import { Unknowable } from '../faults.ts';
import { standAt } from '../origins.ts';
import type { Expression, Member, Parameter, Syntax, TypeSyntax } from '../syntax.ts';
import { nodeAt, toText, unknownAt } from '../values.ts';
import { evaluateArguments } from './arguments.ts';
import { asCallable, type Callee } from './calls.ts';
import { findClass, parentsOf } from './class-loading.ts';
import { findMethod, frameIn } from './class-members.ts';
import { evaluate } from './expressions.ts';
import type { Frame } from './frame.ts';
import { Join } from './join.ts';
import type { DeclaredClass, Run } from './run.ts';
import { evaluateOffset } from './variables.ts';

export interface ObjectRules {
  /** The name under which the host's functions have the methods of a class, such as `Acme\Loader->add`. */
  hostClassOf(className: string, isSeen: boolean): string;
}

export interface Property {
  /** Undefined for a typed property that has no value yet. */
  value: Node | undefined;
  /** Where its name is declared. */
  name: Span;
  types: string[];
  isPublic: boolean;
  /** Set once a reference to it exists, through which it may change unseen. */
  isShared?: boolean;
}

export type Instance = Map<string, Property>;

const INSTANCE = Symbol('instance');
/** More than any real class has, and an end to classes that extend each other. */
const MAX_ANCESTORS = 32;

/** The properties of an object that is followed. */
export function instanceOf(node: Node | undefined): Instance | undefined {
  return (node as { [INSTANCE]?: Instance } | undefined)?.[INSTANCE];
}

export interface Ancestor {
  name: string;
  /** Undefined for a class whose file is not at hand, which ends the line. */
  declared: DeclaredClass | undefined;
}

/** A class and those that it extends, nearest first. */
export async function lineageOf(run: Run, className: string): Promise<Ancestor[]> {
  const lineage: Ancestor[] = [];
  for (let name: string | undefined = className; name && lineage.length < MAX_ANCESTORS;) {
    const declared = await findClass(run, name);
    lineage.push({ name: declared?.name ?? name, declared });
    name = declared?.syntax.extends ? parentsOf(declared)[0] : undefined;
  }
  return lineage;
}

function methodIn(declared: DeclaredClass | undefined, method: string) {
  return declared?.syntax.body.find(
    (member): member is Extract<Member, { kind: 'method' }> =>
      member.kind === 'method' && member.name.name.toLowerCase() === method.toLowerCase(),
  );
}

/** A method of `object`, sought from `className` upwards. The host's version of a class beats its source. */
export async function findObjectMethod(
  frame: Frame,
  object: PhpObject,
  method: string,
  className = object.className,
): Promise<Callee | undefined> {
  const { run } = frame;
  for (const { name, declared } of await lineageOf(run, className)) {
    const key = `${run.objects?.hostClassOf(name, declared !== undefined)}->${method}`.toLowerCase();
    const native = run.hostFunctions.get(key);
    if (native) return { name: key, native, receiver: object };
    const syntax = methodIn(declared, method);
    if (!syntax) continue;
    const written = await findMethod(run, name, method, { self: object, called: object.className });
    const promoted = syntax.arguments.filter(({ flags }) => flags);
    if (!written) return undefined;
    return {
      name: `->${method}`,
      written: async (values, span, options) => {
        for (const parameter of promoted) {
          const given = values[syntax.arguments.indexOf(parameter)] ?? options?.named?.get(parameter.name.name);
          const property = instanceOf(object)?.get(parameter.name.name);
          if (given && property) property.value = given;
        }
        return written(values, span, options);
      },
    };
  }
  return undefined;
}

/** `parent::method()` or `self::method()` inside a method of a followed object. */
export async function findOwnMethod(frame: Frame, what: Expression, className: string, method: string) {
  const object = frame.scope.get('this');
  const isOwn = /^(?:self|parent|static)reference$/.test(what.kind);
  return isOwn && object?.kind === 'opaque' && instanceOf(object)
    ? findObjectMethod(frame, object, method, className)
    : undefined;
}

/** An object whose properties have their defaults. Its constructor has not run. */
export async function createObject(run: Run, className: string, span: Span): Promise<PhpObject> {
  const lineage = await lineageOf(run, className);
  const instance: Instance = new Map();
  for (const { declared } of lineage.toReversed()) {
    if (declared) await declareProperties(frameIn(run, declared), declared, instance);
  }
  return Object.assign(objectAt(span, lineage[0]?.name ?? className), { [INSTANCE]: instance });
}

async function declareProperties(frame: Frame, declared: DeclaredClass, instance: Instance): Promise<void> {
  const declare = async (syntax: Pick<Parameter, 'name' | 'value' | 'type' | 'nullable'>, isPublic: boolean) => {
    const name = frame.span(syntax.name);
    const types = typesOf(syntax.type, syntax.nullable, declared);
    const untyped = syntax.type ? undefined : nodeAt(name, null);
    const value = syntax.value ? await evaluate(frame, syntax.value) : untyped;
    const isWidened = value?.kind === 'scalar' && value.type === 'int' && types.includes('float');
    const typed = isWidened ? conform(value, types, 'strict', `$${syntax.name.name}`) : value;
    instance.set(syntax.name.name, { value: typed, name, types, isPublic });
  };
  for (const member of declared.syntax.body) {
    if (member.kind !== 'propertystatement' || member.isStatic) continue;
    const isPublic = member.visibility !== 'private' && member.visibility !== 'protected';
    for (const property of member.properties) await declare(property, isPublic);
  }
  for (const parameter of methodIn(declared, '__construct')?.arguments ?? []) {
    if (parameter.flags) await declare(parameter, (parameter.flags & 1) === 1);
  }
}

function typesOf(type: TypeSyntax | null, nullable: boolean, { names, name }: DeclaredClass): string[] {
  return type ? [...membersOf(type, names, name), ...(nullable ? ['null'] : [])] : ['mixed'];
}

/** `new`. The object keeps its class even where its constructor cannot be followed. */
export async function construct(frame: Frame, className: string, syntax: Syntax<'new'>, span: Span) {
  const object = await createObject(frame.run, className, span);
  const constructor = await findObjectMethod(frame, object, '__construct');
  const isSeen = (await findClass(frame.run, className)) !== undefined;
  if (!constructor) return isSeen ? object : undefined;
  try {
    const { values, named } = await evaluateArguments(frame, syntax.arguments, []);
    await asCallable(frame, constructor)(values, span, { named });
  } catch (error) {
    if (!(error instanceof Unknowable)) throw error;
    forgetProperties(object, unknownAt(span, error.message, error.via));
  }
  return object;
}

/** Makes every property unknown, after code that is not followed may have written to it. */
export function forgetProperties(object: Node | undefined, cause: UnknownNode): void {
  for (const property of instanceOf(object)?.values() ?? []) property.value = cause;
}

export function readProperty(instance: Instance, name: string, span: Span, quiet: boolean): Node {
  const property = instance.get(name);
  if (property?.value) return standAt(span, property.value);
  if (property && quiet) return nodeAt(span, null);
  throw new Unknowable(`The property $${name} is not known.`);
}

async function findProperty(frame: Frame, target: Expression): Promise<Property | undefined> {
  if (!frame.run.objects || target.kind !== 'propertylookup') return undefined;
  const instance = instanceOf(await evaluate(frame, target.what));
  if (!instance) return undefined;
  const nameNode = await evaluateOffset(frame, target.offset);
  if (nameNode.kind === 'unknown') {
    for (const property of instance.values()) property.value = nameNode;
    return undefined;
  }
  const name = toText(nameNode);
  if (!instance.has(name))
    instance.set(name, { value: undefined, name: frame.span(target.offset), types: ['mixed'], isPublic: true });
  return instance.get(name);
}

/** Changes the property that `target` names. False if it belongs to no followed object. */
export async function writeProperty(
  frame: Frame,
  target: Expression,
  change: (old: Node | undefined) => Node | undefined,
): Promise<boolean> {
  const property = await findProperty(frame, target);
  if (!property || property.isShared) return property !== undefined;
  const old = property.value;
  const changed = change(old);
  const value = changed && conform(changed, property.types, frame.isStrict ? 'strict' : 'coercive', 'The property');
  const doubt = doubtAt(frame, frame.span(target));
  if (!doubt) property.value = value;
  else property.value = old && value ? new Join(doubt, true).values(old, value) : doubt;
  return true;
}

/** Notes a reference to a property of `$this`. False if `target` is anything else. */
export function shareProperty(frame: Frame, target: Expression): boolean {
  if (target.kind === 'offsetlookup') return shareProperty(frame, target.what);
  if (target.kind !== 'propertylookup' || target.offset.kind !== 'identifier') return false;
  if (target.what.kind !== 'variable' || target.what.name !== 'this') return false;
  const property = instanceOf(frame.scope.get('this'))?.get(target.offset.name);
  if (!property) return false;
  property.value = unknownAt(frame.span(target), 'It is shared by reference, which is not followed.');
  property.isShared = true;
  return true;
}

/** Why the code at hand may not run at all; undefined if it surely does. */
export function doubtAt(frame: Frame, span: Span): UnknownNode | undefined {
  if (frame.isCertain) return undefined;
  const cause = frame.run.causeOfDoubt ?? frame.exits.find((exit) => exit.cause)?.cause;
  return unknownAt(span, cause?.reason ?? 'It depends on a condition that is not known.', cause?.via);
}

/** The properties that have a value, as the entries of an array. */
export function propertyEntries(instance: Instance, which: (property: Property) => boolean): Entry[] {
  return [...instance].flatMap(([key, property]) => {
    const { value, name } = property;
    if (!value || !which(property)) return [];
    const place = value.source === name.source ? name : { start: value.start, end: value.start };
    return { key, start: place.start, keyEnd: place.end, value };
  });
}
