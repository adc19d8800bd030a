import type { Problem } from '../base/problem.ts';

/** A message, with what its report said of it. */
export interface MessageFacts {
  message: string;
  identifier: string | null;
  tip: string | null;
}

/**
 * Reads JSON lines of `{"message", "identifier"?, "tip"?}`, skipping blank ones.
 * Stops at the first line that is something else.
 */
export function readMessageLines(file: string, text: string): { messages: MessageFacts[]; problems: Problem[] } {
  const messages: MessageFacts[] = [];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    if (line.trim() === '') continue;
    const found = factsIn(line);
    if (found === null) {
      const message =
        'Each line must be a JSON object with a text "message", such as {"message": "Class A not found."}.';
      return { messages, problems: [{ severity: 'error', message, file, line: index + 1, column: 1 }] };
    }
    messages.push(found);
  }
  return { messages, problems: [] };
}

function factsIn(line: string): MessageFacts | null {
  try {
    const { message, identifier, tip } = JSON.parse(line) as Record<string, unknown>;
    if (typeof message !== 'string') return null;
    return { message, identifier: textOrNull(identifier), tip: textOrNull(tip) };
  } catch {
    return null;
  }
}

function textOrNull(value: unknown): string | null {
  return typeof value === 'string' && value !== '' ? value : null;
}
