import { expect, test } from 'vitest';
import { Source } from '../../files/source.ts';
import { builtInNode } from '../nodes.ts';
import { MASK } from './patterns.ts';
import { Secrets } from './secrets.ts';

const secrets = new Secrets({
  preset: 'plain',
  root: builtInNode('none', {}),
  layers: [],
  problems: [],
  uncertain: [],
});
const mask = (key, text) => secrets.maskValue({ path: key.split('.'), text, span: null }).replaceAll(MASK, '*');

test.each([
  ['url', 'https://chat.test/hooks/madeup7madeupmadeup4', 'https://chat.test/hooks/*'],
  [
    'url',
    'https://acme.webhook.office.com/webhookb2/0a1b2c3d-made-up@x/IncomingWebhook/y',
    'https://acme.webhook.office.com/webhookb2/*',
  ],
  ['url', 'https://hooks.zapier.com/hooks/catch/123456/abc9def/', 'https://hooks.zapier.com/*'],
  ['url', 'https://api.telegram.org/bot123456:madeup/sendMessage', 'https://api.telegram.org/bot*/sendMessage'],
  ['ALERT_WEBHOOK_URL', 'https://chat.test/in/madeupmadeup', 'https://chat.test/*'],
  ['channels.slack.url', 'https://chat.test/T0/madeup7madeup', 'https://chat.test/*'],
  ['webhooks.deploy', 'https://ci.test/?id=madeup7', 'https://ci.test/*'],
  ['STRIPE_SK', 'anything', '*'],
  ['GITHUB_PAT', 'anything', '*'],
  ['DB_PASSWORD', '123456', '*'],
  ['DB_PASSWORD_2', '1234', '*'],
  ['API_TOKEN', '1234', '*'],
  ['DB_PASSWORD', String.raw`Xk3\Pq9z`, '*'],
  ['services.maps.key', 'plain', '*'],
])('%s = %s is masked', (key, text, masked) => expect(mask(key, text)).toBe(masked));

test.each([
  ['middleware.verify_csrf_token', String.raw`App\Http\VerifyCsrfToken`],
  ['security_tokens', String.raw`\App\Saml2\Token`],
  ['password_history', '5'],
  ['openai.tokens', '4096'],
  ['permission.cache.key', 'spatie.permission.cache'],
  ['session_key', 'locale'],
  ['icons.password', 'fas fa-key'],
  ['private_key', '/app/config/jwt/private.pem'],
  ['fortify.passwords', 'users'],
  ['languages.sk', 'Slovak'],
  ['name_sk', 'Kniha'],
  ['STRIPE_WEBHOOK_URL', 'https://shop.test/stripe/webhook'],
  ['docs', 'https://shop.test/webhooks/getting-started-guide'],
])('%s = %s is shown', (key, text) => expect(mask(key, text)).toBe(text));

test("a webhook's URL is masked in a comment too", () => {
  const source = new Source('.env', '# OLD=https://chat.test/hooks/madeup7madeupmadeup4');
  expect(secrets.maskSource(source)).not.toContain('madeup');
});
