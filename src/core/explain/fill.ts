import { foldedLengths } from '../messages/short-names.ts';
import type { Slots } from './wordings/match.ts';

/** A stretch of a sentence. A `name` comes from the message; `text` is then its short form. */
export type Phrase = { kind: 'text' | 'code'; text: string } | { kind: 'name'; text: string; full: string };

/** For each slot, what stands in a sentence when the message does not fill it. */
const STAND_INS = new Map<string, string>(
  Object.entries({
    allowed: 'the places that it names',
    class: 'the class',
    constant: 'the constant',
    exception: 'the exception',
    expected: 'the declared type',
    function: 'the function',
    given: 'another type',
    left: 'the left side',
    member: 'this member',
    method: 'the method',
    name: 'this name',
    offset: 'this key',
    origin: 'its source',
    parameter: 'the parameter',
    parent: 'the parent',
    passed: 'one number of values',
    path: 'this path',
    placeholder: 'a placeholder',
    property: 'the property',
    required: 'another',
    right: 'the right side',
    tag: 'the tag',
    template: 'the template type',
    type: 'the type',
    variable: 'the variable',
  }),
);

const SLOT = new RegExp(`\\{(${[...STAND_INS.keys()].join('|')})\\}`);
const NAMESPACED = /(?<![\w\x80-\uffff])(?:[\w\x80-\uffff]+\\)+[\w\x80-\uffff]+/g;
const MAX_NAME_LENGTH = 70;

/** Fills the catalogue's texts with the parts of one message. */
export class Filler {
  private readonly slots: Slots;
  private readonly folded: Map<string, number>;

  constructor(slots: Slots) {
    this.slots = new Map([...slots].map(([slot, value]) => [slot, withoutLabel(slot, value)]));
    this.folded = foldedLengths([...slots.values()].flatMap((value) => value.match(NAMESPACED) ?? []));
  }

  sentence(template: string): Phrase[] {
    return template.split('`').flatMap((stretch, index): Phrase[] => {
      if (index % 2 === 1) return [{ kind: 'code', text: stretch }];
      return stretch.split(SLOT).flatMap((text, at, pieces): Phrase[] => {
        if (at % 2 === 0) return text === '' ? [] : [{ kind: 'text', text }];
        const before = pieces[at - 1]!;
        return [this.phrase(text, before.endsWith('. ') || (before === '' && index === 0 && at === 1))];
      });
    });
  }

  /** Code with the message's names in it. Null if the message lacks one, or has something else in its place. */
  example(template: string): string | null {
    const pieces = template
      .split(SLOT)
      .map((piece, at) => (at % 2 === 0 ? piece : asCode(piece, this.slots.get(piece))));
    return pieces.includes(null) ? null : pieces.join('');
  }

  /** Without the namespaces that are not needed to tell this message's classes apart. */
  private shorten(text: string): string {
    return text.replace(NAMESPACED, (name) => name.slice(this.folded.get(name)));
  }

  private phrase(slot: string, startsSentence: boolean): Phrase {
    const full = this.slots.get(slot);
    if (full === undefined) {
      const noun = STAND_INS.get(slot)!;
      return { kind: 'text', text: startsSentence ? noun[0]!.toUpperCase() + noun.slice(1) : noun };
    }
    return { kind: 'name', text: cutToLength(this.shorten(full)), full };
  }
}

/** A class gets its full name, which means the same in any namespace. */
function asCode(slot: string, value = ''): string | null {
  if (slot === 'class' || slot === 'exception') return /^\w+(?:\\\w+)*$/.test(value) ? `\\${value}` : null;
  return /^\$\w+$/.test(value) ? value : null;
}

/** A member says more than its class, so the cut is made before it. */
function cutToLength(name: string): string {
  const characters = Array.from(name);
  if (characters.length <= MAX_NAME_LENGTH) return name;
  const member = /::\$?\w+(?:\(\$?\w*\))?$/.exec(name)?.[0] ?? '';
  const kept = Math.max(MAX_NAME_LENGTH - member.length - 1, 0);
  return `${characters.slice(0, kept).join('')}…${member}`;
}

/** Cuts a text after its first sentence. */
export function splitFirstSentence(phrases: readonly Phrase[]): { first: Phrase[]; rest: Phrase[] } {
  const index = phrases.findIndex(({ kind, text }) => kind === 'text' && text.includes('. '));
  const text = phrases[index]?.text;
  if (text === undefined) return { first: [...phrases], rest: [] };
  const end = text.indexOf('. ') + 1;
  return {
    first: [...phrases.slice(0, index), { kind: 'text', text: text.slice(0, end) }],
    rest: [{ kind: 'text', text: text.slice(end + 1) }, ...phrases.slice(index + 1)],
  };
}

/** `static method Foo::bar()` is `Foo::bar()`, and `#2 $id` is `$id`. */
function withoutLabel(slot: string, value: string): string {
  if (slot === 'parameter') return value.replace(/^#\d+ (?=\S)/, '');
  if (!['function', 'class', 'member'].includes(slot)) return value;
  return value.replace(/^(?:static )?(?:method|function|class|interface|trait|enum|callable) (?!passed )/i, '');
}
