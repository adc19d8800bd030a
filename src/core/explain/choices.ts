const CHOICE = /\[([^[\]]*\|[^[\]]*)\]/;

/** `[if|while].alwaysTrue` stands for `if.alwaysTrue` and `while.alwaysTrue`. Brackets without a `|` are text. */
export function expandChoices(text: string): string[] {
  const choice = CHOICE.exec(text);
  if (!choice) return [text];
  const before = text.slice(0, choice.index);
  const endings = expandChoices(text.slice(choice.index + choice[0].length));
  return choice[1]!.split('|').flatMap((option) => endings.map((ending) => before + option + ending));
}

/** Identifiers set apart by white space, each of which may hold choices. */
export function expandIdentifiers(list: string): string[] {
  return list.trim().split(/\s+/).flatMap(expandChoices);
}
