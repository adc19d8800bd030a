import type { Problem } from '../base/problem.ts';

/** Reads JSON lines of `{"message": "..."}`, skipping blank ones. Stops at the first line that is something else. */
export function readMessageLines(file: string, text: string): { messages: string[]; problems: Problem[] } {
  const messages: string[] = [];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    if (line.trim() === '') continue;
    const found = messageIn(line);
    if (found === null) {
      const message =
        'Each line must be a JSON object with a text "message", such as {"message": "Class A not found."}.';
      return { messages, problems: [{ severity: 'error', message, file, line: index + 1, column: 1 }] };
    }
    messages.push(found);
  }
  return { messages, problems: [] };
}

function messageIn(line: string): string | null {
  try {
    const message = (JSON.parse(line) as { message?: unknown } | null)?.message;
    return typeof message === 'string' ? message : null;
  } catch {
    return null;
  }
}
