/** Of one length, so that it tells nothing of what it hides. */
export const MASK = '••••••••';

/** End exclusive. */
export type Range = readonly [start: number, end: number];

/** The first group of each is the secret. Repeats are bounded or cannot overlap, so each scan is linear. */
const SECRET_PARTS = [
  // The password of a URL. It runs to the last `@`, since people leave those unescaped.
  /:\/\/[^\s:/'"]{0,256}:(?!\d{1,5}[/?])([^\s'"]{1,512})@/dg,
  // A key in the place of the user: Sentry's DSN, a token in a git URL, Symfony's `sendgrid://KEY@default`.
  /:\/\/([\w.%-]{20,256}(?=@)|[\w.%-]{1,256}(?=@default\b))/dg,
  // A query parameter, or a part of a PDO or ODBC connection string.
  /[?&;](?:[\w-]{0,32}(?:password|secret|token|api_?key|accountkey)|pwd|pass|key|auth|sig)=([^\s&;'"]+)/dgi,
  // A libpq or ADO connection string, and an option of a command.
  /(?:(?:^|[\s'"])(?:password|pwd)|--(?:password|token|secret|api-key))=([^\s&;'"]+)/dgi,
  // JSON and headers inside a string.
  /"(?:[\w-]{0,32}(?:password|secret|token|api_?key|private_key))": ?"((?:[^"\\\n]|\\.)+)"/dgi,
  /\bX-[\w-]{0,32}(?:Api-?Key|Token|Secret): ?([^\s'"]+)/dgi,
  /-----BEGIN [A-Z ]{0,32}PRIVATE KEY(?: BLOCK)?-----(?:\s|\\n)*([^]+?)(?:\s|\\n){0,64}(?:-----END |$)/dg,
  /\b(?:Bearer|Basic) ((?=[a-zA-Z]{0,64}[\d=])[\w.~+/=-]{12,})/dg,
  /\bbase64:([A-Za-z\d+/]{22,}={0,2})/dg,
  // Webhooks, whose address is all that a sender needs: by their host, or by a long code after a telling folder.
  /hooks\.slack\.com\/services\/([\w/]+)/dg,
  /:\/\/(?:hooks?\.(?!slack\.com\/services)[\w.-]{1,128}|hc-ping\.com)\/([\w/@.~-]{12,})/dg,
  /\/(?:(?:web|incoming-?web)?hooks?|webhookb2)\/(?=[\w/@.-]{0,128}?(?=[a-z-]{0,64}\d)[\w-]{16})([\w/@.~-]+)/dgi,
  /api\.telegram\.org\/bot(\d+:[\w-]+)/dg,
  /discord(?:app)?\.com\/api\/webhooks\/([\w/-]+)/dg,
  // Tokens that their issuers mark: JSON web tokens, Stripe, GitHub, GitLab, Slack, AWS, Google, SendGrid.
  /\b(eyJ[\w-]{8,2048}\.eyJ[\w-]{8,}\.[\w-]*)/dg,
  /\b((?:[sr]k_(?:live|test)_|whsec_|gh[pousr]_|github_pat_|glpat-|xox[abprs]-|sk-)[\w-]{16,})/dg,
  /\b((?:AKIA|ASIA)[A-Z\d]{16}|AIza[\w-]{35}|SG\.[\w-]{16,64}\.[\w-]{16,})/dg,
];

const MAY_HOLD_ONE =
  /:\/\/|PRIVATE KEY|Bearer |Basic |base64:|eyJ|k_live|k_test|whsec_|gh[pousr]_|github_pat|glpat|xox|sk-|A[KS]IA|AIza|SG\.|[a-zA-Z]=|": ?"|\b[Xx]-/;

const REFERENCE = /\$\{([\w.]+)\}|\$([A-Z]+_[A-Z\d_]+)|%env\((?:[\w.]*:)*(\w+)\)%|%([a-zA-Z_][\w.-]+)%|#\{([\w.]+)\}/;
const ONLY_REFERENCE = new RegExp(`^(?:${REFERENCE.source})$`);
const SAYS_NOTHING = /^(?:|~|\(?(?:null|true|false|empty)\)?|\[\]|\{\}|\{\$\w+\})$/i;

/** With two parts only, a digit makes it as likely a password with a backslash in it. */
const CLASS_NAME = /^\\{0,2}(?:[A-Z][A-Za-z]+\\{1,2}[A-Z][a-z][A-Za-z]+|[A-Z]\w+(?:\\{1,2}[A-Z]\w*){2,})$/;
const KEY_FILE = /^[\w%.:/-]{0,256}\/[\w.-]{1,128}\.(?:pem|key|crt|p8|p12|pub|json)$/;

/** `null`, `${DB_PASSWORD}`, a class or a key's file: it says that there is no secret or where it is, and is none itself. */
export function isPlaceholder(text: string): boolean {
  return (
    SAYS_NOTHING.test(text) ||
    ONLY_REFERENCE.test(text) ||
    CLASS_NAME.test(text) ||
    (KEY_FILE.test(text) && !text.includes('://'))
  );
}

/** The name behind a reference that stands in a secret's place: as a URL's password, or alone under a secret's key. */
export function referencedSecret(text: string, hasSecretKey: boolean): string | undefined {
  const place = hasSecretKey
    ? text
    : text.includes('://') && /:\/\/[^\s/@]{0,256}?:([$%#][^\s@]{1,256})@/.exec(text)?.[1];
  // What `file:` is given is a path, and the secret lies behind it.
  return place && !/[(:](?:file|require):/.test(place) ? ONLY_REFERENCE.exec(place)?.slice(1).find(Boolean) : undefined;
}

/** All that follows the host of a URL, if some of it looks like a code and not like a word. */
export function webhookRanges(text: string): Range[] {
  const [, origin, rest = ''] = /^(https?:\/\/[^/\s]+\/)(\S+)$/.exec(text) ?? [];
  const hasCode = rest.split(/\W/).some((part) => part.length >= (/\d/.test(part) ? 6 : 12));
  return origin && hasCode && !REFERENCE.test(rest) ? [[origin.length, text.length]] : [];
}

export function occurrences(text: string, part: string): Range[] {
  const ranges: Range[] = [];
  for (let at = text.indexOf(part); at !== -1; at = text.indexOf(part, at + part.length))
    ranges.push([at, at + part.length]);
  return ranges;
}

/** One quick test that nearly every harmless text fails. */
export function mayHoldSecret(text: string): boolean {
  return MAY_HOLD_ONE.test(text);
}

/** The parts of a text that are secrets by their form, whatever their key. */
export function secretRanges(text: string): Range[] {
  if (!mayHoldSecret(text)) return [];
  return SECRET_PARTS.flatMap((pattern) =>
    Array.from(text.matchAll(pattern))
      .filter((match) => !isPlaceholder(match[1]!) && match[1] !== MASK)
      .map((match): Range => match.indices![1]!),
  );
}

/** Line breaks stay, so that every later line keeps its number. */
export function maskRanges(text: string, ranges: readonly Range[]): string {
  if (ranges.length === 0) return text;
  let masked = '';
  let done = 0;
  for (const [start, end] of mergeRanges(ranges)) {
    masked += text.slice(done, start) + text.slice(start, end).replace(/\S[^\r\n]*/g, MASK);
    done = end;
  }
  return masked + text.slice(done);
}

function mergeRanges(ranges: readonly Range[]): Range[] {
  const merged: [number, number][] = [];
  for (const [start, end] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}

/**
 * Whether a secret is unusual enough to be masked wherever it occurs.
 * Masking every `root` or `password` would spoil harmless text, and show what is hidden.
 */
export function isSearchable(secret: string): boolean {
  return secret.length >= (/^[a-z]*$/i.test(secret) ? 12 : 6);
}
