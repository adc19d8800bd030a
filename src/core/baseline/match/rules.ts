import { dirname, join, normalize } from '../../files/paths.ts';
import { hasWildcard } from '../../php/fnmatch.ts';
import { anchoredLiteral } from '../../php/pcre/literal.ts';
import type { Listed } from '../edit/draft.ts';
import { type Home, isRelative } from '../entry-paths.ts';
import { identifiersOf, type IgnoreEntry, mapPaths, pathsOf } from '../entry.ts';
import type { PhpstanSetup, SetFile } from '../set.ts';

/** One test that PHPStan applies: lists are taken apart, equal entries are added up, and values are resolved. */
export interface IgnoreRule {
  message?: string;
  rawMessage?: string;
  identifier?: string;
  /** Beside `messages`, PHPStan prints `identifiers` but does not apply them. */
  shownIdentifiers: string[];
  count?: number;
  path?: string;
  paths?: string[];
  /** The tidy `path`, if it names an existing file. */
  file: string | null;
  /** Whether PHPStan says so when the rule is not used up. */
  reporting: boolean;
  /** What `message` spells out, if it is no more than that. */
  literal: string | null;
  /** The entries that it was made of, each with the place of this rule in the entry's list. */
  sources: { entry: number; member: number }[];
}

/** Gives an entry the values that PHPStan's container would. Null if it uses a parameter that is not known. */
function entryResolver(home: Home, setup: PhpstanSetup): (entry: IgnoreEntry) => IgnoreEntry | null {
  const folder = join(setup.root, dirname(home.path));
  const resolvedPaths = new Map<string, string>();
  let known = true;
  const expand = (text: string): string =>
    !text.includes('%')
      ? text
      : text.replace(/%([\w.-]*)%/g, (whole, name: string) => {
          const value = name === '' ? '%' : setup.parameter(name);
          known &&= value !== undefined;
          return value ?? whole;
        });
  const resolvePath = (path: string, entry: IgnoreEntry): string => {
    if (home.syntax === 'php') return expand(isRelative(path, entry) ? `${folder}/${path}` : path);
    if (path.includes('%') || path.startsWith('*')) return expand(path);
    if (!resolvedPaths.has(path)) resolvedPaths.set(path, isRelative(path) ? join(folder, path) : normalize(path));
    return resolvedPaths.get(path)!;
  };
  return (entry) => {
    known = true;
    const resolved = mapPaths(entry, (path) => resolvePath(path, entry));
    const mayHavePercent = (entry.message ?? entry.rawMessage)?.includes('%') ?? true;
    const result = mayHavePercent ? mapTexts(resolved, expand) : resolved;
    return known ? result : null;
  };
}

function mapTexts(entry: IgnoreEntry, change: (text: string) => string): IgnoreEntry {
  const { message, messages, rawMessage, rawMessages } = entry;
  return {
    ...entry,
    message: message && change(message),
    messages: messages?.map(change),
    rawMessage: rawMessage && change(rawMessage),
    rawMessages: rawMessages?.map(change),
  };
}

const withoutEscapedAt = (text?: string): string | undefined => (text?.startsWith('@@') ? text.slice(1) : text);

/** PHPStan means to unify line ends, but rewrites the texts `\r\n` and `\r`, as in `App\repo`. */
export function asPhpstanReadsPattern(pattern: string): string {
  return pattern.includes('\\\\r') ? pattern.replaceAll('\\\\r\\\\n', '\\\\n').replaceAll('\\\\r', '\\\\n') : pattern;
}

export function asPhpstanReadsMessage(message: string): string {
  return message.includes('\\r') ? message.replaceAll('\\r\\n', '\\n').replaceAll('\\r', '\\n') : message;
}

export function namesNoError(entry: IgnoreEntry): boolean {
  const { message, messages, rawMessage, rawMessages, identifier, identifiers } = entry;
  return (message ?? messages ?? rawMessage ?? rawMessages ?? identifier ?? identifiers) === undefined;
}

function takeApart(entry: IgnoreEntry): IgnoreEntry[] {
  if (entry.messages) return entry.messages.map((message) => ({ ...entry, message }));
  if (entry.rawMessages) return entry.rawMessages.map((rawMessage) => ({ ...entry, rawMessage }));
  if (entry.identifiers)
    return entry.identifiers.map((identifier) => ({ ...entry, identifier, identifiers: undefined }));
  return namesNoError(entry) ? [] : [entry];
}

/** The rules of entries as they are written in their files. One that could not be read in full gives none. */
export function rulesOf(entries: readonly Listed[], setup: PhpstanSetup): Promise<IgnoreRule[]> {
  const resolvers = new Map<SetFile, ReturnType<typeof entryResolver>>();
  const resolved = entries.map(({ file, entry, item }) => {
    const resolve = resolvers.get(file) ?? entryResolver(file, setup);
    resolvers.set(file, resolve);
    return item?.unreadable ? null : resolve(entry);
  });
  return prepareRules(resolved, setup);
}

/** Null entries are passed over, but keep their number. */
export async function prepareRules(
  entries: readonly (IgnoreEntry | null)[],
  setup: PhpstanSetup,
): Promise<IgnoreRule[]> {
  const files = await existingFiles(entries, setup);
  const rules: IgnoreRule[] = [];
  // By path and then by text, since one file may have thousands of entries.
  const byPath = new Map<string, Map<string | undefined, IgnoreRule[]>>();
  const rulesWith = (path: string, text: string | undefined): IgnoreRule[] => {
    const byText = byPath.get(path) ?? new Map<string | undefined, IgnoreRule[]>();
    const alike = byText.get(text) ?? [];
    byPath.set(path, byText.set(text, alike));
    return alike;
  };
  entries.forEach((whole, index) => {
    (whole ? takeApart(whole) : []).forEach((entry, member) => {
      const message = withoutEscapedAt(entry.message);
      const rawMessage = withoutEscapedAt(entry.rawMessage);
      const { identifier, count, path, paths, reportUnmatched = setup.reportUnmatched } = entry;
      const source = { entry: index, member };
      const neighbours = path === undefined ? [] : rulesWith(path, message ?? rawMessage);
      const equal = neighbours.find(
        (rule) => rule.message === message && rule.rawMessage === rawMessage && rule.identifier === identifier,
      );
      if (equal) {
        equal.count = (equal.count ?? 1) + (count ?? 1);
        equal.reporting ||= reportUnmatched;
        equal.shownIdentifiers = identifiersOf({ identifier });
        equal.sources.push(source);
        return;
      }
      const rule: IgnoreRule = {
        message,
        rawMessage,
        identifier,
        shownIdentifiers: identifiersOf(entry),
        count: path === undefined ? undefined : count,
        path,
        paths,
        file: path === undefined ? null : (files.get(path) ?? null),
        reporting: reportUnmatched,
        literal: message === undefined ? null : anchoredLiteral(asPhpstanReadsPattern(message)),
        sources: [source],
      };
      neighbours.push(rule);
      rules.push(rule);
    });
  });
  return rules;
}

/** Where the folder is not at hand, a path with an extension and no wildcard is taken for a file. */
async function existingFiles(
  entries: readonly (IgnoreEntry | null)[],
  setup: PhpstanSetup,
): Promise<Map<string, string>> {
  const paths = new Set<string>();
  for (const entry of entries) if (entry?.path !== undefined) paths.add(entry.path);
  const files = new Map<string, string>();
  await Promise.all(
    [...paths].map(async (path) => {
      const tidy = normalize(path);
      const kind = path.includes('*') ? null : await setup.kindOf(tidy);
      if (kind === 'file' || (kind === undefined && !hasWildcard(path) && /\.\w+$/.test(path))) files.set(path, tidy);
    }),
  );
  return files;
}

/** How PHPStan names a rule in its notices, without the paths. */
export function describeRule({ message, rawMessage, shownIdentifiers }: IgnoreRule): string {
  const text = message ?? (rawMessage === undefined ? undefined : `"${rawMessage}"`);
  const identifiers = shownIdentifiers.join(', ');
  return text === undefined ? identifiers : identifiers === '' ? text : `${text} (${identifiers})`;
}

/** A rule's paths as PHPStan prints them. */
export function shownPaths(rule: IgnoreRule): string[] {
  return rule.file === null ? pathsOf(rule) : [rule.file];
}
