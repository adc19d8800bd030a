import { childrenOf, type Range, type TypeNode } from './tree.ts';

/** A new line starts before this offset. The text itself is left as it is, so a copy of it stays exact. */
export interface LineBreak {
  offset: number;
  indent: number;
}

const STEP = 2;
const SHORT_MEMBER = 16;

/** Where to break a type so that its lines fit `width` columns. `measure` gives the columns that a range takes. */
export function layOut(type: TypeNode, width: number, measure: (start: number, end: number) => number): LineBreak[] {
  const breaks: LineBreak[] = [];
  let line: LineBreak = { offset: type.start, indent: 0 };
  const fitsUpTo = (end: number) => line.indent + measure(line.offset, end) <= width;
  const breakAt = (offset: number, indent: number) => breaks.push((line = { offset, indent }));

  /** One entry a line, and the closing bracket on a line of its own. */
  function spread(entries: (Range & { type: TypeNode | null })[], close: number, indent: number): void {
    for (const entry of entries) {
      breakAt(entry.start, indent + STEP);
      if (entry.type) visit(entry.type);
    }
    if (entries.length > 0) breakAt(close, indent);
  }

  function visitMembers(members: TypeNode[]): void {
    const indent = line.indent + (line.offset === members[0]!.start ? 0 : STEP);
    // A long run of literals reads better filled than as a column.
    const isFilled = members.every(({ start, end }) => measure(start, end) <= SHORT_MEMBER);
    for (const [index, member] of members.entries()) {
      const followsBracket = index > 0 && line.offset > members[index - 1]!.start;
      const staysOnLine = (isFilled || followsBracket) && fitsUpTo(member.end);
      if (index > 0 && !staysOnLine) breakAt(members[index - 1]!.end, indent);
      visit(member);
    }
  }

  function visit(node: TypeNode): void {
    if (fitsUpTo(node.end)) return;
    const { indent } = line;
    if (node.kind === 'union' || node.kind === 'intersection') {
      visitMembers(node.members);
    } else if (node.kind === 'shape') {
      const items = node.items.map(({ start, end, value }) => ({ start, end, type: value }));
      const rest =
        node.rest && items.length > 0 ? [{ start: items.at(-1)!.end + ', '.length, end: node.end, type: null }] : [];
      spread([...items, ...rest], node.end - 1, indent);
    } else if (node.kind === 'callable' && !fitsUpTo(node.returns.start)) {
      spread(node.parameters, node.parameters.at(-1)?.end ?? node.end, indent);
      visit(node.returns);
    } else if (node.kind === 'generic' && !hugsLast(node.args)) {
      spread(
        node.args.map((arg) => ({ ...arg, type: arg })),
        node.end - 1,
        indent,
      );
    } else if (node.kind === 'conditional') {
      for (const branch of [node.whenTrue, node.whenFalse]) {
        breakAt(branch.start - '? '.length, indent + STEP);
        visit(branch);
      }
    } else {
      childrenOf(node).forEach(visit);
    }
  }

  /** `array<string, array{` stays together, so that only the shape's keys are indented. */
  function hugsLast(args: TypeNode[]): boolean {
    const last = args.at(-1)!;
    return (last.kind === 'shape' || last.kind === 'generic') && fitsUpTo(last.start + last.name.length + 1);
  }

  visit(type);
  return breaks;
}
