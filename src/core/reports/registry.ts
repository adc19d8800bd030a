// Every report format is described here, once. Its name's type, its label, the order of detection and the sentence
// that lists what is accepted all follow from that. A reader is loaded only when a text may be of its format.
import type { Findings } from './reader.ts';

/** The tools that Strata tells apart. Links and HTML files hold these keys, so never rename one. */
export const TOOL_LABELS = { phpstan: 'PHPStan', phpcs: 'PHP_CodeSniffer', psalm: 'Psalm' } as const;

type KnownTool = keyof typeof TOOL_LABELS;
export type Tool = KnownTool | 'other';

export const KNOWN_TOOLS = Object.keys(TOOL_LABELS) as KnownTool[];

/** How a format of lines or of XML is found and read. */
interface TextReading {
  /** A quick test of the whole text. It may match too much, but never too little. */
  sign: RegExp;
  /** `read` takes text with `\n` line ends and no terminal codes. It gives null if the format is not there after all. */
  load: () => Promise<{ read: (text: string) => Findings | null }>;
}

/** How a JSON format is read. Finding the JSON in a log, and closing it where it is cut, is done for all alike. */
interface JsonReading {
  /** `read` takes the parsed value. It gives null for JSON of another kind. */
  load: () => Promise<{ read: (json: unknown) => Findings | null }>;
  /** For a report whose start is lost: what an error begins with, and the JSON to put before the first one. */
  lostStart?: { firstError: RegExp; opening: string };
}

export interface FormatDescriptor {
  label: string;
  /**
   * The tools that write it, each with its own names for it, as in `--error-format=raw`.
   * A report counts as made by the first, unless its reader finds out better.
   */
  writtenBy: { [Name in KnownTool]?: string[] };
  text?: TextReading;
  json?: JsonReading;
}

/**
 * JSON formats are tried first, then text formats, each in this order.
 * Links and HTML files hold these keys, so never rename one.
 */
const DESCRIPTORS = {
  // Before PHPStan's JSON, which has the same outline.
  'phpcs-json': {
    label: 'PHP_CodeSniffer JSON',
    writtenBy: { phpcs: ['json'] },
    json: { load: () => import('./formats/phpcs-json.ts') },
  },
  json: {
    label: 'PHPStan JSON',
    writtenBy: { phpstan: ['json', 'prettyJson'] },
    json: {
      load: () => import('./formats/phpstan-json.ts'),
      lostStart: { firstError: /\{\s*"message"\s*:\s*"/, opening: '{"totals":{},"files":{"":{"messages":[' },
    },
  },
  sarif: {
    label: 'SARIF',
    writtenBy: {},
    json: { load: () => import('./formats/sarif.ts') },
  },
  'psalm-json': {
    label: 'Psalm JSON',
    writtenBy: { psalm: ['json'] },
    json: {
      load: () => import('./formats/psalm-json.ts'),
      lostStart: { firstError: /\{\s*"(?:link"\s*:[^{}]{0,80}")?severity"\s*:\s*"\w+",\s*"line_from"/, opening: '[' },
    },
  },
  gitlab: {
    label: 'GitLab code quality',
    writtenBy: { phpstan: ['gitlab'] },
    json: {
      load: () => import('./formats/gitlab.ts'),
      lostStart: { firstError: /\{\s*"description"\s*:/, opening: '[' },
    },
  },
  pao: {
    label: 'PHPStan JSON of laravel/pao',
    writtenBy: { phpstan: ['laravel/pao'] },
    json: { load: () => import('./formats/pao.ts') },
  },
  // Before Checkstyle, whose elements have the same names.
  'phpcs-xml': {
    label: 'PHP_CodeSniffer XML',
    writtenBy: { phpcs: ['xml'] },
    text: {
      sign: /^[ \t]*<phpcs[\s>]|\?>\s*<phpcs|<\/phpcs>|^[ \t]*<(?:error|warning) line=.* fixable="[01]">/m,
      load: () => import('./formats/phpcs-xml.ts'),
    },
  },
  checkstyle: {
    label: 'Checkstyle XML',
    writtenBy: { phpstan: ['checkstyle'], phpcs: ['checkstyle'], psalm: ['checkstyle'] },
    text: {
      sign: /^[ \t]*<checkstyle[\s>/]|\?>\s*<checkstyle|<\/checkstyle>|^[ \t]*<error line="/m,
      load: () => import('./formats/checkstyle.ts'),
    },
  },
  junit: {
    label: 'JUnit XML',
    writtenBy: { phpstan: ['junit'] },
    text: { sign: /<testsuites?[\s>]|<testcase name="/, load: () => import('./formats/junit.ts') },
  },
  'phpcs-full': {
    label: 'PHP_CodeSniffer full report',
    writtenBy: { phpcs: ['full'] },
    text: { sign: /^ *\d+ \| (?:ERROR|WARNING) *\| /m, load: () => import('./formats/phpcs-full.ts') },
  },
  // Before the CI formats, because in CI PHPStan prints both, and the table keeps more.
  table: {
    label: 'PHPStan table',
    writtenBy: { phpstan: ['table'] },
    text: {
      sign: /^[ \t]*-{2,} -{3,} *$|^ *Line {2,}\S|^ *\[OK\] No errors|^ *🪪|^ {1,4}:?\d+ {2,}[A-Z]/mu,
      load: () => import('./formats/table.ts'),
    },
  },
  friendly: {
    label: 'PHPStan, friendly formatter',
    writtenBy: { phpstan: ['friendly'] },
    text: { sign: /^[ \t]*✘ /m, load: () => import('./formats/friendly.ts') },
  },
  ticketswap: {
    label: "PHPStan, TicketSwap's formatter",
    writtenBy: { phpstan: ['ticketswap'] },
    text: { sign: /^[ \t]*↳ .+\.php/m, load: () => import('./formats/ticketswap.ts') },
  },
  symplify: {
    label: "PHPStan, Symplify's formatter",
    writtenBy: { phpstan: ['symplify'] },
    text: { sign: /-{10}\n *- '#/, load: () => import('./formats/symplify.ts') },
  },
  'psalm-console': {
    label: 'Psalm console output',
    writtenBy: { psalm: ['console', 'phpstorm'] },
    text: {
      sign: /^[ \t]*(?:Error: )?(?:(?:ERROR|INFO)(?: \(\d\))?: [A-Z]\w+(?: - | *$)|No errors found!)/m,
      load: () => import('./formats/psalm-console.ts'),
    },
  },
  teamcity: {
    label: 'TeamCity messages',
    writtenBy: { phpstan: ['teamcity'] },
    text: { sign: /^[ \t]*##teamcity\[inspection/m, load: () => import('./formats/teamcity.ts') },
  },
  github: {
    label: 'GitHub annotations',
    writtenBy: { phpstan: ['github'], psalm: ['github'] },
    text: {
      sign: /^[ \t]*::(?:error|warning|notice) (?:(?:title=.*,)?file=|::)/m,
      load: () => import('./formats/github.ts'),
    },
  },
  raw: {
    label: 'PHPStan raw',
    writtenBy: { phpstan: ['raw'] },
    text: {
      sign: /^[ \t]*\?:\?:|\.(?:php\d?|phtml|inc|module|install|theme|stub)(?: \(in context of .{1,500}\))?:(?:-?\d+|\?):\S/im,
      load: () => import('./formats/raw.ts'),
    },
  },
  'one-line': {
    label: 'One error to a line',
    writtenBy: { psalm: ['text', 'emacs', 'pylint'], phpcs: ['emacs'] },
    text: {
      sign: /\.(?:php\d?|phtml|inc|module|install|theme|stub)(?: \(in context of .{1,500}\))?:(?:-?\d+|\?)[:\s]/i,
      load: () => import('./formats/one-line.ts'),
    },
  },
  // These two have no sign. `read-text.ts` falls back on them.
  messages: { label: 'Bare messages', writtenBy: { phpstan: [] } },
  empty: { label: 'Empty output', writtenBy: { phpstan: [] } },
};

export type ReportFormat = keyof typeof DESCRIPTORS;

export const FORMATS: Record<ReportFormat, FormatDescriptor> = DESCRIPTORS;

export function defaultToolOf(format: ReportFormat): Tool {
  return (Object.keys(FORMATS[format].writtenBy) as KnownTool[])[0] ?? 'other';
}

/** The sentence that lists every format, for input that is none of them. */
export function describeAccepted(): string {
  const formats = Object.values(FORMATS);
  const list = new Intl.ListFormat('en-GB');
  const byTool = KNOWN_TOOLS.map((tool) => {
    const names = formats.flatMap(({ writtenBy }) => writtenBy[tool] ?? []);
    return `${TOOL_LABELS[tool]}'s ${list.format(names)} output`;
  });
  const ofAnyTool = formats.filter(({ writtenBy }) => Object.keys(writtenBy).length === 0).map(({ label }) => label);
  return `Strata reads ${[...byTool, ...ofAnyTool].join('; ')}; any of these gzipped; other tools' lines of file:line and a message; and single error messages.`;
}
