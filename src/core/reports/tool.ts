import { findWording } from '../explain/wordings/match.ts';
import type { Findings } from './reader.ts';
import type { Tool } from './report.ts';

const PHPSTAN_IDENTIFIER = /^[a-z][a-zA-Z\d]*(?:\.[a-zA-Z\d]+)+$/;
const SNIFF_CODE = /^[A-Z]\w*(?:\.\w+){2,3}$/;
const PHP_FILE = /\.(?:php\d?|phtml|inc|module|install|theme|stub)$/i;
const SAMPLE = 200;

/**
 * Which tool made a report in a format that several write. Each has its own style of identifier, and failing those,
 * PHPStan has its wordings. In doubt it is another tool, because baselines are shrunk on PHPStan's word.
 */
export function toolOf({ errors, general }: Pick<Findings, 'errors' | 'general'>): Tool {
  const identifier = errors.find((error) => error.identifier)?.identifier;
  if (identifier && !PHPSTAN_IDENTIFIER.test(identifier)) return SNIFF_CODE.test(identifier) ? 'phpcs' : 'other';
  if (identifier && errors.some(({ file }) => file && PHP_FILE.test(file))) return 'phpstan';
  const messages = [...general, ...errors.slice(0, SAMPLE).map(({ message }) => message)];
  return messages.some((message) => message.startsWith('Ignored error ') || findWording(message)) ? 'phpstan' : 'other';
}
