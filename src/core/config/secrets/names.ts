import type { KeyPath } from '../key-path.ts';

const wordSet = (words: string): Set<string> => new Set(words.trim().split(/\s+/));

/** Also where words are run together, as in `PGPASSWORD` and `clientsecret`. */
const SECRET_WORD =
  /(?:password|passwd|passphrase|secret|token|credential|(?:api|access|private|secret|auth|app)key)s?$|^(?:(?:db|smtp|mail|ftp|ldap|redis|mysql|root|admin|user)?pass|pwd?|passcode|psk|creds|mnemonic|salt|pepper|authorization|bearer)$/;

/** With `key`, these name a secret wherever they stand: `API_KEY_LIVE`. */
const SECRET_KEY_KINDS = wordSet('api access private secret auth app encryption signing license licence master');

/** Before `key`, these mean a key of an array, a table or a cache. */
const PLAIN_KEY_KINDS = wordSet(`
  public publishable primary foreign unique cache sort partition index array route translation lookup group id local
  owner morph parent routing config lock idempotency meta row item tag field column hot short message data site
  website session request query cookie input search resident name trans json
`);

/** As a last word, these say something about a secret without being it: `token_ttl`. */
const ABOUT_A_SECRET = wordSet(`
  ttl timeout lifetime expire expires expiry expiration throttle length size min max limit count cost rounds strength
  path file dir directory url uri endpoint route table column field name prefix header type class driver provider
  providers broker guard handler storage store algorithm algo hasher hashers encoder enabled required rules policy
  parameter param label mode method format template view subject manager service id ids var age interval seconds
  minutes hours days reset repository sent
`);

/** As a first word, these make a switch or an amount: `max_tokens`. */
const NOT_A_VALUE = wordSet('max min use is has allow enable require show hide check remember supports with ignored');

/** Before `auth`, these mean the credentials themselves, and not a feature or a class. */
const AUTH_KINDS = wordSet('basic http proxy redis composer');

/** Below a secret's name, these only tell its values apart: `password: {live: …}`. */
const VARIANTS = wordSet(`
  value default current previous old new primary secondary read write private
  live test sandbox local dev development staging prod production
`);

/** Short for a secret key or an access token, after the name of its service: `STRIPE_SK`. */
const ABBREVIATIONS = wordSet('sk pat privkey');

/** Before `sk`, these mean a text in Slovak. */
const TRANSLATED = wordSet('sk lang language locale name title label text description url domain host country');

/** Below one of these, `password` names a part of a page or a form. */
const NAMING_SECTIONS = wordSet('icons routes labels middleware columns rules');

/** Every value below one of these is a secret. */
const SECRET_SECTIONS = wordSet('secrets credentials');

function wordsOf(name: string): string[] {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter(Boolean);
}

/** A baseline asks about the same few names ten thousand times. */
const secretByName = new Map<string, boolean>();

/** Whether a key or variable of this name holds a secret: `DB_PASSWORD` and `apiKey`, but not `key_prefix`. */
export function isSecretName(name: string): boolean {
  if (secretByName.size > 10_000) secretByName.clear();
  if (!secretByName.has(name)) secretByName.set(name, soundsSecret(name));
  return secretByName.get(name)!;
}

function soundsSecret(name: string): boolean {
  // Class names, paths and patterns are keys too, and `App\Token` hides nothing.
  if (/[\\/]/.test(name)) return false;
  const words = wordsOf(name);
  const last = words.at(-1);
  if (last === undefined) return false;
  if (words.slice(-3).join(' ') === 'access key id') return true;
  if (ABOUT_A_SECRET.has(last) || (words.length === 2 && NOT_A_VALUE.has(words[0]!))) return false;
  if (last === 'auth' && AUTH_KINDS.has(words.at(-2) ?? '') && !NOT_A_VALUE.has(words[0]!)) return true;
  return words.some((word, at) => {
    if (ABBREVIATIONS.has(word)) return at > 0 && !TRANSLATED.has(words[at - 1] ?? '');
    if (word !== 'key' && word !== 'keys') return SECRET_WORD.test(word);
    const kind = words[at - 1] ?? '';
    return SECRET_KEY_KINDS.has(kind) || (at === words.length - 1 && !PLAIN_KEY_KINDS.has(kind));
  });
}

/** `TOKEN_FILE` is no secret, but what it leads to is. */
export function namesSecretFile(name: string): boolean {
  const stem = /^(.+?)[_.-]?(?:file|path)$/i.exec(name)?.[1];
  return stem !== undefined && isSecretName(stem);
}

/** Laravel's and PHPStan's own settings whose names look secret and are not. */
const HARMLESS_PATH =
  /^(?:(?:auth\.defaults|fortify|nova)\.passwords$|app\.aliases\.|cache\.stores\.session\.key$|typeAliases\.|earlyTerminatingMethodCalls\.)/;

export function hasSecretName(path: KeyPath): boolean {
  return path.some((key) => typeof key === 'string' && isSecretName(key));
}

/** Whether the scalar at this path is a secret by its own name, or by that of the list or map that holds it. */
export function isSecretPath(path: KeyPath): boolean {
  if (!hasSecretName(path)) return false;
  const names = path.filter((key) => typeof key === 'string');
  const name = names.at(-1);
  if (name === undefined || HARMLESS_PATH.test(names.join('.'))) return false;
  const parent = names.at(-2) ?? '';
  if (NAMING_SECTIONS.has(parent) || (name === 'key' && parent === 'cache')) return false;
  if (isSecretName(name)) return true;
  if (ABOUT_A_SECRET.has(wordsOf(name).at(-1) ?? '')) return false;
  const isOneOfThem = parent.endsWith('s') || VARIANTS.has(name.toLowerCase());
  return (isOneOfThem && isSecretName(parent)) || names.some((each) => SECRET_SECTIONS.has(each.toLowerCase()));
}

/** Whether a small number under this secret's name is an amount, as in `password_history` or `tokens`. */
export function namesAmount(path: KeyPath): boolean {
  const name = path.at(-1);
  const last = typeof name === 'string' && isSecretName(name) ? wordsOf(name).at(-1) : undefined;
  if (last === undefined) return false;
  const isTheSecret = SECRET_WORD.test(last) || /^(?:key|auth|pin|code)$/.test(last) || ABBREVIATIONS.has(last);
  return last === 'tokens' || !(isTheSecret || VARIANTS.has(last));
}

/** Whether a URL at this path is one that takes posts from anybody who knows it. */
export function namesWebhook(path: KeyPath): boolean {
  return /hook|slack|discord|mattermost|teams|rocket_?chat|heartbeat|ping_?url/i.test(path.slice(-2).join('.'));
}
