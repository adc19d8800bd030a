import { expect, test } from 'vitest';
import { Source } from '../files/source.ts';
import { commentAbove } from './comments.ts';

/** `§` marks the key. */
function above(marked) {
  const start = marked.indexOf('§');
  return commentAbove({ source: new Source('f', marked.replace('§', '')), start, end: start });
}

test.each([
  [
    '/*\n |------\n | Time Zone\n |------\n |\n | Used for every\n | date.\n |\n */\n\n §"zone" => 1',
    'Time Zone\nUsed for every date.',
  ],
  ['/**\r\n * Seconds.\r\n */\r\n§"ttl" => 1', 'Seconds.'],
  ['// One,\n// two.\n§"a" => 1', 'One, two.'],
  ['# Note: in days\n  - §keep: 1', 'Note: in days'],
  ['; The port\n§port = 1', 'The port'],
  ['<!-- The host -->\n§<host/>', 'The host'],
  ['###> mailer ###\n# Where mail goes\nexport §DSN=x', 'Where mail goes'],
  ['# Of the old one\n# OLD=1\n# Of the new one\n§NEW=1', 'Of the new one'],
])('cleans %j', (text, description) => expect(above(text)).toBe(description));

test.each([
  '# Far away\n\n§a: 1',
  "// 'old' => 1,\n§'a' => 1",
  '#debug: true\n§a: 1',
  '# Of the map\nmap: { §a: 1 }',
  "'b' => 1, /* of b */\n§'a' => 1",
  "/* Of b */\n'b' => 1, /* more */\n§'a' => 1",
  '§a: 1',
])('finds none in %j', (text) => expect(above(text)).toBeNull());
