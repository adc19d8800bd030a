/** A stretch of a tip. Only `http:` and `https:` addresses become links. */
export interface TipPiece {
  text: string;
  isLink: boolean;
}

interface DeadMember {
  name: string;
  /** Such as "never read", or "all usages excluded by tests excluder". */
  note: string | null;
}

/** The members of one class that are unused only because the reported one is. */
export interface DeadClass {
  name: string;
  members: DeadMember[];
}

export interface Tips {
  notes: TipPiece[][];
  /** The dead-code detector lists these flat and sorted, so who calls whom is not known. */
  dead: DeadClass[];
}

// Named styles count only in pairs, as `array<info>` could be a type.
const CONSOLE_TAG = /<\/>|<\/?(?:fg|bg|options|href)=[^<>]*>/g;
const NAMED_STYLE = /<(info|comment|error|question)>([^<]*)<\/\1>/g;
const LINK = /(\bhttps?:\/\/[a-z\d](?:[^\s<>"'`]*[^\s<>"'`.,;:!?)\]])?)/i;
const TRANSITIVE = /^Thus (\S+)::(\S+) is transitively (?:also )?(unused|never read|never written)(?: \((.+)\))?$/;

export function readTips(tip: string): Tips {
  const notes: TipPiece[][] = [];
  const dead = new Map<string, DeadMember[]>();
  for (const item of itemsOf(tip)) {
    const [, owner, name, state, reason] = TRANSITIVE.exec(item) ?? [];
    if (owner === undefined) notes.push(piecesOf(item));
    else {
      if (!dead.has(owner)) dead.set(owner, []);
      dead.get(owner)!.push({ name: name!, note: reason ?? (state === 'unused' ? null : state!) });
    }
  }
  return { notes, dead: Array.from(dead, ([name, members]) => ({ name, members })) };
}

function itemsOf(tip: string): string[] {
  return tip
    .replace(NAMED_STYLE, '$2')
    .replace(CONSOLE_TAG, '')
    .replaceAll('%configurationFile%', 'configuration file')
    .split(/^(?:• |(?=Thus ))/m)
    .map((item) => item.trim())
    .filter((item) => item !== '');
}

function piecesOf(item: string): TipPiece[] {
  return item
    .split(LINK)
    .map((text, index) => ({ text, isLink: index % 2 === 1 }))
    .filter(({ text }) => text !== '');
}
