import { decodeText } from '../core/files/text.ts';
import { readMessageLines } from '../core/messages/message-lines.ts';
import { findTypes } from '../core/messages/parts.ts';
import { parse } from '../core/messages/words.ts';
import { readInput, reportProblems } from './io.ts';
import { printJsonText } from './terminal.ts';

const LINES_PER_WRITE = 500;

export async function printWords(file: string): Promise<void> {
  const { messages, problems } = readMessageLines(file, decodeText(await readInput(file)).text);
  reportProblems(problems);
  // Answers are paired with lines by position, so a gap would shift every later one.
  if (problems.length > 0) return;
  for (let first = 0; first < messages.length; first += LINES_PER_WRITE) {
    printJsonText(
      messages
        .slice(first, first + LINES_PER_WRITE)
        .map(answerTo)
        .join('\n'),
    );
  }
}

function answerTo({ message }: { message: string }): string {
  return JSON.stringify({ words: parse(message), types: findTypes(message).map(({ start, end }) => ({ start, end })) });
}
