/** A string cut into literal text and references. A name holds references itself where they nest. */
export type Part = string | { name: Part[]; written: string };

/** Null for a string that is to be left alone, which must be quick to tell: nearly every string is one. */
export type ReferenceSyntax = (text: string) => Part[] | null;

/** `%name%`, where `%%` is a percent sign. `name` is the source of a pattern without groups. */
export function percentSyntax(name: string): ReferenceSyntax {
  const pattern = new RegExp(`%(${name}|)%`);
  return (text) => {
    if (!text.includes('%')) return null;
    const pieces = text.split(pattern);
    if (pieces.length === 1) return null;
    return pieces
      .map((piece, index): Part =>
        index % 2 === 0 ? piece : piece === '' ? '%' : { name: [piece], written: `%${piece}%` },
      )
      .filter((part) => part !== '');
  };
}

const MAX_NESTING = 32;

/** References between two marks, such as `${a.${b}}`. They nest if the marks differ; a mark with no partner is text. */
export function delimitedSyntax(open: string, close: string): ReferenceSyntax {
  return (text) => {
    if (open === '' || close === '' || !text.includes(open)) return null;
    const frames: { start: number; parts: Part[] }[] = [{ start: 0, parts: [] }];
    let at = 0;
    let textStart = 0;
    const endText = (markLength: number): void => {
      if (at > textStart) frames.at(-1)!.parts.push(text.slice(textStart, at));
      textStart = at += markLength;
    };
    while (at < text.length) {
      if (frames.length > 1 && text.startsWith(close, at)) {
        endText(close.length);
        const { start, parts } = frames.pop()!;
        const written = text.slice(start, at);
        frames.at(-1)!.parts.push(parts.length > 0 ? { name: parts, written } : written);
      } else if (frames.length <= MAX_NESTING && text.startsWith(open, at)) {
        endText(open.length);
        frames.push({ start: at - open.length, parts: [] });
      } else at++;
    }
    endText(0);
    const parts = frames.flatMap((frame, index) => (index === 0 ? frame.parts : [open, ...frame.parts]));
    return parts.some((part) => typeof part !== 'string') ? parts : null;
  };
}
