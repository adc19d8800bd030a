/** The patterns that `{a,b}` stands for, in the order of `GLOB_BRACE`: from left to right, outer braces first. */
export function* expandBraces(pattern: string): Generator<string> {
  const open = pattern.indexOf('{');
  const choices: string[] = [];
  let choiceStart = open + 1;
  let depth = 0;
  for (let at = open; open !== -1 && at < pattern.length; at++) {
    const char = pattern[at];
    if (char === '{') depth++;
    if (depth === 1 && (char === ',' || char === '}')) {
      choices.push(pattern.slice(choiceStart, at));
      choiceStart = at + 1;
    }
    if (char !== '}' || --depth > 0) continue;
    for (const choice of choices) yield* expandBraces(pattern.slice(0, open) + choice + pattern.slice(at + 1));
    return;
  }
  yield pattern;
}
