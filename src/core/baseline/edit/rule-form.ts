import { commonFolder } from '../../filter/folders.ts';
import { type Home, projectPath, writtenPath } from '../entry-paths.ts';
import {
  escapeValue,
  identifiersOf,
  type IgnoreEntry,
  literalOf,
  messageField,
  pathsOf,
  unescapeValue,
} from '../entry.ts';
import type { Listed } from './draft.ts';
import { identifierHint } from './hint.ts';
import { ANY_TEXT, commonTemplate, patternOfTemplate } from './pattern.ts';

/** An entry as the user types it, with nothing escaped. */
export interface RuleForm {
  /** `list` keeps the entry's several messages as they are. */
  by: 'text' | 'pattern' | 'any' | 'list';
  text: string;
  pattern: string;
  /** Several are parted by commas. */
  identifier: string;
  /** One a line, relative to the project. */
  paths: string;
  count: string;
}

export function formOfEntry({ entry, file }: Pick<Listed, 'entry' | 'file'>): RuleForm {
  const literal = literalOf(entry);
  const hasText = literal !== null || entry.rawMessage !== undefined;
  const text = literal ?? entry.rawMessage ?? '';
  return {
    by:
      (entry.messages ?? entry.rawMessages)
        ? 'list'
        : hasText
          ? 'text'
          : entry.message === undefined
            ? 'any'
            : 'pattern',
    text,
    pattern: entry.message === undefined ? patternOfTemplate(text) : unescapeValue(entry.message),
    identifier: identifiersOf(entry).join(', '),
    paths: pathsOf(entry)
      .map((path) => projectPath(path, file, entry))
      .join('\n'),
    count: String(entry.count ?? ''),
  };
}

const MOST_LISTED_PATHS = 5;

/** The narrowest simple rule that could stand for all of the entries. */
export function formForMany(entries: readonly Listed[]): RuleForm {
  const identifiers = new Set(
    entries.map(({ entry, file, item }) => entry.identifier ?? identifierHint(file, item) ?? ''),
  );
  const identifier = identifiers.size === 1 ? [...identifiers][0]! : '';
  const text = commonTemplate(entries.flatMap(({ entry }) => literalOf(entry) ?? []));
  const paths = [
    ...new Set(entries.flatMap(({ entry, file }) => pathsOf(entry).map((path) => projectPath(path, file, entry)))),
  ];
  return {
    by: text.replaceAll(ANY_TEXT, '').length < 8 && identifier !== '' ? 'any' : 'text',
    text,
    pattern: patternOfTemplate(text),
    identifier,
    paths: paths.length <= MOST_LISTED_PATHS ? paths.join('\n') : commonFolder(paths).slice(0, -1),
    count: '',
  };
}

/** The entry that a form describes, or what is wrong with it. What the user left alone stays as `original` has it. */
export function entryOfForm(
  form: RuleForm,
  home: Home,
  original?: Pick<Listed, 'entry' | 'file'>,
): IgnoreEntry | string {
  const before = original && formOfEntry(original);
  const old = original?.entry ?? {};
  const identifiers = form.identifier.split(/[\s,]+/).filter(Boolean);
  const paths = form.paths.split('\n').flatMap((line) => line.trim() || []);
  const count = form.count.trim();

  let message: IgnoreEntry = {};
  if (before?.by === form.by && before.text === form.text && (form.by !== 'pattern' || before.pattern === form.pattern))
    message = {
      message: old.message,
      messages: old.messages,
      rawMessage: old.rawMessage,
      rawMessages: old.rawMessages,
    };
  else if (form.by === 'pattern') message = { message: escapeValue(form.pattern) };
  else if (form.by === 'text' && form.text.includes(ANY_TEXT))
    message = { message: escapeValue(patternOfTemplate(form.text)) };
  else if (form.by === 'text') message = messageField(form.text, old.rawMessage !== undefined);

  if (form.by === 'text' && form.text === '') return 'Type the message.';
  if (form.by === 'any' && identifiers.length === 0) return 'Without a message, an entry needs an identifier.';
  if (count !== '' && !/^[1-9]\d{0,8}$/.test(count))
    return 'The count must be a whole number above 0, or empty for any number.';
  if (count !== '' && paths.length !== 1) return 'PHPStan takes a count only with exactly one path.';

  const written = paths.map((path) => writtenPath(path, home));
  const where =
    written.length === 0
      ? {}
      : written.length === 1 && (count !== '' || !old.paths)
        ? { path: written[0] }
        : { paths: written };
  const keepsPaths = before?.paths === form.paths && (count === '' || !old.paths);
  return {
    ...message,
    ...(identifiers.length > 1 ? { identifiers } : { identifier: identifiers[0] }),
    count: count === '' ? undefined : Number(count),
    ...(keepsPaths ? { path: old.path, paths: old.paths, unanchored: old.unanchored } : where),
    reportUnmatched: old.reportUnmatched,
  };
}
