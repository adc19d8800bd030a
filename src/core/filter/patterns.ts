import { perOwner } from '../base/memo.ts';
import { isAbsolute, withSlashes } from '../files/paths.ts';
import type { Table } from './table.ts';

export type Test = (value: string) => boolean;

export function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/** `before` and `after` are regular expressions for what may stand around the glob. Case is ignored. */
function globTest(glob: string, before: string, after: string): Test {
  const pieces = glob.split(/((?:\*\*\/|\*)+)/);
  const literal = (piece: string): string => escaped(piece).replaceAll('\\?', '.');
  let source = before + literal(pieces[0]!);
  for (let at = 1; at < pieces.length; at += 2) {
    const step = (/^(?:\*\*\/)+$/.test(pieces[at]!) ? '(?:.*?/)??' : '.*?') + literal(pieces[at + 1]!);
    // The first place that fits a piece is as good as any, so it is never tried again and many stars stay cheap.
    source += at + 2 < pieces.length ? `(?=(${step}))(?:\\${(at + 1) / 2})` : step;
  }
  const pattern = new RegExp(source + after, 'is');
  return (value) => pattern.test(value);
}

export function textTest(text: string): Test {
  const pattern = new RegExp(escaped(text), 'i');
  return (value) => pattern.test(value);
}

/** `argument` takes in `argument.type`. */
export function identifierTest(glob: string): Test {
  return globTest(glob, '^', glob.endsWith('.') ? '' : '(?:$|\\.)');
}

/** A name matches with or without its namespace or its class, and a method with or without its brackets. */
export function nameTest(glob: string): Test {
  const name = glob.replace(/\(\)$/, '');
  const isWhole = name.startsWith('\\');
  const brackets = name !== glob && name.includes('::') ? '\\(\\)' : '(?:\\(\\))?';
  const end = name.endsWith('\\') ? '' : `${brackets}$`;
  return globTest(isWhole ? name.slice(1) : name, isWhole ? '^' : '(?:^|\\\\|::)', end);
}

/** A type matches as a whole or as a part: `null` is in `Order|null`, but `int` is not in `Printer`. */
export function typeTest(text: string): Test {
  const before = /^\w/.test(text) ? '(?<![\\w$-])' : '';
  const after = /\w$/.test(text) ? '(?![\\w\\\\-])' : '';
  const pattern = new RegExp(before + escaped(text) + after, 'i');
  return (value) => pattern.test(value);
}

/** One word finds the shapes that hold it. More words are a whole shape, or a glob for one. */
export function shapeTest(text: string): Test {
  if (!/\s/.test(text)) return textTest(text);
  const fits = globTest(text.replaceAll('...', '…'), '^', '$');
  return (shape) => shape === text || fits(shape);
}

export const topNames = perOwner(
  (paths: readonly (string | null)[]) => new Set(paths.map((path) => path?.split('/', 1)[0]!.toLowerCase())),
);

/**
 * A glob that starts with one of the top folders, as the list shows them, is anchored there. Any other may start at
 * any folder of the full path, and a bare word may be any part of a name. As in PHPStan's config, `*` crosses folders.
 */
export function pathTest({ base, path }: Table, written: string): Test {
  const slashed = withSlashes(written);
  const glob = slashed.replace(/^\.\//, '');
  const end = glob.endsWith('/') ? '' : '(?:$|/)';
  if (isAbsolute(glob)) return onFullPath(base, globTest(glob, '^', end));
  if (glob !== slashed || topNames(path.values).has(glob.split('/', 1)[0]!.toLowerCase()))
    return globTest(glob, '^', end);
  if (/[*?/]/.test(glob)) return onFullPath(base, globTest(glob, '(?:^|/)', end));
  if (/\.php$/i.test(glob)) return globTest(glob, '(?:^|/)', end);
  const inPath = textTest(glob);
  return base.toLowerCase().endsWith(`/${glob.toLowerCase()}`) ? () => true : inPath;
}

function onFullPath(base: string, test: Test): Test {
  const prefix = base === '' || base.endsWith('/') ? base : `${base}/`;
  return (path) => test(isAbsolute(path) ? path : prefix + path);
}
