import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assignedSecrets } from './assignments.ts';
import { MASK, maskRanges } from './patterns.ts';

const mask = (path, text) => maskRanges(text, assignedSecrets(path, text)).replaceAll(MASK, '*');

// What stands between « and » must be masked, and nothing else.
const FILES = {
  '.env.local': `DB_USER=root
DB_PASSWORD=«root» # for now
# DB_PASSWORD=«last year's»
export APP_KEY="«one»
«two»"
REDIS_PASSWORD=null
MAIL_PASSWORD="\${DB_PASSWORD}"
CACHE_KEY_PREFIX=shop`,
  'db.ini': `[db]\r\npassword = "«tiger»" ; old\r\nuser = scott\r\n`,
  'services.yaml': `parameters:
    env(APP_SECRET): '«it''s»'
    # don't use api_key: «abc»
    signing_key: |
        «first»
        «second: line»
    tokens:
    - «one»
    - '«two»'
    passwords:
        table: resets
    secret: '%env(APP_SECRET)%'
    message: 'expects array{password: string}'
    broken: [`,
  'app.neon': `db: {password: «tiger», user: scott}
secret: '''
	«one»
	«two»
	'''
name: shop`,
  'app.json': `{"user": "a", "password": "«b\\"c»", "pin_token": «1234», "secret": null, "a": 1,\n"port": 1}`,
  'app.php': `<?php
$password = '«tiger»';
define('AUTH_SALT', '«pepper»');
return [
    'key' => env('APP_KEY'),
    'previous_keys' => [...explode(',', env('APP_PREVIOUS_KEYS', ''))],
    'url' => env('DB_PASSWORD', '«fallback»') . '/x',
    // 'secret' => "«old»",
    'token' => $_ENV['TOKEN'] ?? '«none»',
    'passwords' => ['users' => ['table' => 'resets']],
    'private_key' => <<<KEY
        «abc»
        KEY,
    'name' => 'shop',
    'supports_credentials' => in_array('x', $origins),
];`,
  'db.xml': `<db user="a" password="«b»"><secret><![CDATA[«c»]]></secret><parameter key="api_key">«d»</parameter>
<env name="TOKEN" value="«e»"/><parameter key="host">f</parameter></db>`,
};

test.each(Object.entries(FILES))('masks what %s assigns to a secret', (path, marked) => {
  expect(mask(path, marked.replace(/[«»]/g, ''))).toBe(marked.replace(/«.*?»/g, '*'));
});

test('a damaged file keeps its number of lines', () => {
  const damage = fc.tuple(fc.nat(400), fc.nat(8), fc.constantFrom('', '"', "'", '\n', '[', '<', '\\', ': |\n'));
  fc.assert(
    fc.property(fc.constantFrom(...Object.entries(FILES)), fc.array(damage), ([path, whole], edits) => {
      const text = edits.reduce((old, [at, cut, put]) => old.slice(0, at) + put + old.slice(at + cut), whole);
      expect(mask(path, text).split('\n')).toHaveLength(text.split('\n').length);
    }),
  );
});
