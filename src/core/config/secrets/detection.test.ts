import { expect, test } from 'vitest';
import { isSecretPath } from './names.ts';
import { MASK, maskRanges, secretRanges } from './patterns.ts';

test.each(
  `DB_PASSWORD PGPASSWORD db.pass app.key APP_KEY app.previous_keys.0 services.stripe.secret clientSecret apiKey
  API_KEY_LIVE AWS_ACCESS_KEY_ID AWS_SECRET_ACCESS_KEY SECRET_KEY_BASE jwt.passphrase slack.bot_user_oauth_token
  DB_PASSWORD_2 NONCE_SALT headers.Authorization api_keys.maps secrets.payment.live env.GITHUB_TOKEN
  SMTPPASS COMPOSER_AUTH basic_auth DB_CREDS token.value`.split(/\s+/),
)('%s is a secret', (path) => {
  expect(isSecretPath(path.split('.').map((key) => (key === '0' ? 0 : key)))).toBe(true);
});

test.each(
  String.raw`cache.key_prefix cache_key primary_key stripe.public_key auth.password_timeout auth.defaults.passwords
  auth.passwords.users.table auth.passwords.users.expire token_ttl max_tokens JWT_PRIVATE_KEY_PATH keyboard bypass
  use_basic_auth middleware.auth password.confirm TOKEN_FILE
  passenger compass monkey secretary tokenizer framework.secrets.vault_directory typeAliases.Token resultCachePath
  earlyTerminatingMethodCalls.Token exceptions.App\Token database.connections.sqlite.foreign_key_constraints`.split(
    /\s+/,
  ),
)('%s is harmless', (path) => {
  expect(isSecretPath(path.split('.'))).toBe(false);
});

const mask = (text) => maskRanges(text, secretRanges(text)).replaceAll(MASK, '*');

test.each([
  ['mysql://shop:p%40ss@db:3306/shop?charset=utf8', 'mysql://shop:*@db:3306/shop?charset=utf8'],
  ['redis://:p@s/s@cache:6379', 'redis://:*@cache:6379'],
  ['sendgrid://abc123@default', 'sendgrid://*@default'],
  ['https://0123456789abcdef0123456789abcdef@errors.example/4', 'https://*@errors.example/4'],
  ['pgsql:host=db;user=shop;password=tiger;port=5432', 'pgsql:host=db;user=shop;password=*;port=5432'],
  ['https://maps.example/?zoom=2&api_key=abc', 'https://maps.example/?zoom=2&api_key=*'],
  [
    '-----BEGIN EC PRIVATE KEY-----\nAAAA\nBBBB\n-----END EC PRIVATE KEY-----',
    '-----BEGIN EC PRIVATE KEY-----\n*\n*\n-----END EC PRIVATE KEY-----',
  ],
  ['smtp://me@shop.example:tiger@mail:587', 'smtp://me@shop.example:*@mail:587'],
  ['host=db password=tiger user=shop', 'host=db password=* user=shop'],
  ['Password=tiger;Server=db', 'Password=*;Server=db'],
  ['mysqldump --password=tiger shop', 'mysqldump --password=* shop'],
  ['{"user":"shop","password":"tiger"}', '{"user":"shop","password":"*"}'],
  ['X-Api-Key: tiger', 'X-Api-Key: *'],
  ['Bearer abc123def456ghi', 'Bearer *'],
  [`ghp_${'x'.repeat(36)}`, '*'],
])('masks the secret part of %s', (text, masked) => {
  expect(mask(text)).toBe(masked);
});

test.each([
  'postgresql://report@db:5432/shop',
  'https://shop.example:8443/users/@me',
  'mysql://shop:${DB_PASSWORD}@db/shop',
  'mysql://shop:%env(DB_PASSWORD)%@db/shop',
  'phar:///app/vendor/phpstan/phpstan/phpstan.phar/conf/bleedingEdge.neon',
  'Basic authentication',
  'ssh://git@shop.example:2222/team/@all',
  'array{password: string, token: int}',
  '#^Parameter \\#1 \\$password of method App\\\\Token\\:\\:make\\(\\) expects string, null given\\.$#',
])('leaves %s alone', (text) => {
  expect(mask(text)).toBe(text);
});
