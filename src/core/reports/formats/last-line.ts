/** Whether a message ends as analysers end theirs. Most that are cut short do not. */
export function looksFinished(message: string): boolean {
  return /[.!?]$|on line \d+$|^Unused \S+::\S+$/.test(message);
}

/** For a format that marks no end, and a text that stops without a line break. */
export function cutInLastLine(message: string): string | null {
  return looksFinished(message)
    ? null
    : 'The text stops in mid-sentence, so its last message may be cut short and more errors may follow.';
}
