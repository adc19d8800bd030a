/** Where the last `count` segments of a name begin. An anonymous class's file is no namespace. */
function tailStart(name: string, count: number): number {
  let at = name.includes('@') ? name.indexOf('@') : name.length;
  for (let left = count; left > 0 && at > 0; left--) at = name.lastIndexOf('\\', at - 1);
  return at > 0 ? at + 1 : 0;
}

/**
 * How many characters to fold off the front of each name. Names that end alike keep as much of their namespaces as
 * tells them apart: "expects User, User given" would explain nothing.
 */
export function foldedLengths(names: Iterable<string>): Map<string, number> {
  const folded = new Map<string, number>();
  let open = [...new Set(names)];
  for (let count = 1; open.length > 0; count++) {
    const uses = new Map<string, number>();
    const tails = open.map((name) => name.slice(tailStart(name, count)));
    for (const tail of tails) uses.set(tail, (uses.get(tail) ?? 0) + 1);
    open = open.filter((name, index) => {
      const tail = tails[index]!;
      folded.set(name, name.length - tail.length);
      return tail !== name && uses.get(tail)! > 1;
    });
  }
  return folded;
}
