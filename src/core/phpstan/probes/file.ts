import type { ConfigArray, ConfigNode } from '../../config/model.ts';
import { nodeAt, type Place, placeOf } from '../../config/nodes.ts';
import { plainText } from '../../config/shown-value.ts';
import { normalize, resolve, within } from '../../files/paths.ts';
import type { Project } from '../../files/project.ts';
import { hasWildcard } from '../../php/fnmatch.ts';
import { stringOf } from '../../tree/node.ts';
import type { PhpstanResolution } from '../details.ts';
import { fieldValues, ignoreSettings, itemsOf } from '../ignores.ts';
import { compilePathPattern } from '../path-pattern.ts';
import { INCOMPLETE, type Reason, reasonOf } from './reason.ts';

export interface AppliedIgnore {
  /** Its patterns or texts; empty if it goes by identifier alone. */
  messages: string[];
  identifiers: string[];
  count: string | null;
  /** The path or pattern that covers the file; null for an ignore that holds everywhere. */
  path: string | null;
  place: Place;
}

export interface FileProbe {
  verdict: 'analysed' | 'scanned' | 'excluded' | 'outside';
  summary: string;
  reasons: Reason[];
  ignores: AppliedIgnore[];
  caveats: string[];
}

/** Symfony's Finder, with which PHPStan walks folders, passes over these. */
const SKIPPED_BY_FINDER = /(?:^|\/)(?:\.[^/]+(?:\/|$)|(?:_svn|CVS|_darcs)\/)/;

/** What PHPStan does with a file, or with the files of a folder, and which ignores hold there. */
export async function probeFile(
  { root, phpstan }: PhpstanResolution,
  project: Project,
  typed: string,
): Promise<FileProbe> {
  const path = resolve(project.root, typed.trim());
  const inside = within(project.root, path);
  const kind = inside === null ? null : await project.tree.kind(inside);
  const target = new Target(
    root,
    project.root,
    path,
    kind === 'folder' || (kind === null && /[/\\]$/.test(typed.trim())),
  );
  const caveats = phpstan?.isIncomplete ? [INCOMPLETE] : [];
  if (kind === null && inside !== null && !project.isPartial)
    caveats.push('There is no such file in this folder. The answer is for a file that would be there.');
  if (kind === 'folder') caveats.push('This is a folder. Other lines may apply to single files in it.');
  const lists = [
    ['analysedPathsFromConfig'],
    ['scanFiles'],
    ['scanDirectories'],
    ['fileExtensions'],
    ['ignoreErrors'],
    ['excludePaths', 'analyse'],
    ['excludePaths', 'analyseAndScan'],
  ];
  if (
    lists
      .map((key) => nodeAt(root, ...key))
      .some((list) => list?.kind === 'unknown' || itemsOf(list).some((item) => item.kind === 'unknown'))
  ) {
    caveats.push('Some paths or ignores are not known without running PHP, and may change this.');
  }
  return { ...target.judge(), ignores: target.ignores(), caveats };
}

class Target {
  readonly #parameters: ConfigArray;
  readonly #root: string;
  readonly #path: string;
  readonly #isFolder: boolean;
  readonly #covered = new Map<string, boolean>();
  /** Without bleeding edge, PHPStan 1.12 takes a plain path for a prefix. */
  readonly #matchesPrefixes: boolean;

  constructor(parameters: ConfigArray, root: string, path: string, isFolder: boolean) {
    this.#parameters = parameters;
    this.#root = root;
    this.#path = path;
    this.#isFolder = isFolder;
    const toggle = nodeAt(parameters, 'featureToggles', 'noImplicitWildcard');
    this.#matchesPrefixes = toggle?.kind === 'scalar' && !toggle.value;
  }

  judge(): Pick<FileProbe, 'verdict' | 'summary' | 'reasons'> {
    const inPaths = this.#find(['analysedPathsFromConfig'], (path) => this.#isFoundIn(path), 'paths');
    const scanFile = this.#find(['scanFiles'], (path) => resolve(this.#root, path) === this.#path);
    const scanFolder = this.#find(['scanDirectories'], (path) => this.#isFoundIn(path));
    const stub = this.#find(['stubFiles'], (path) => resolve(this.#root, path) === this.#path);
    const hidden = this.#find(['excludePaths', 'analyseAndScan'], (path) => this.#covers(path));
    const skipped = [
      ...this.#find(['excludePaths', 'analyse'], (path) => this.#covers(path)),
      ...this.#find(['excludes_analyse'], (path) => this.#covers(path)),
    ];

    if (inPaths.length > 0 && hidden.length + skipped.length + stub.length === 0)
      return { verdict: 'analysed', summary: 'It lies in paths, and nothing excludes it.', reasons: inPaths };
    const symbolsOnly = 'Its symbols are known, but no error is reported in it.';
    if (stub.length > 0)
      return {
        verdict: 'scanned',
        summary: 'It is a stub: its PHPDoc is used and checked, but it is not analysed as code.',
        reasons: stub,
      };
    if (scanFile.length > 0) return { verdict: 'scanned', summary: symbolsOnly, reasons: scanFile };
    if (hidden.length > 0) {
      return {
        verdict: 'excluded',
        summary: "It is neither analysed nor scanned. Composer's autoloader may still find its classes.",
        reasons: [...hidden, ...inPaths, ...scanFolder],
      };
    }
    if (inPaths.length + scanFolder.length > 0)
      return { verdict: 'scanned', summary: symbolsOnly, reasons: [...skipped, ...inPaths, ...scanFolder] };
    return this.#explainOutside(skipped);
  }

  #explainOutside(skipped: Reason[]): Pick<FileProbe, 'verdict' | 'summary' | 'reasons'> {
    const around = this.#find(
      ['analysedPathsFromConfig'],
      (path) => within(resolve(this.#root, path), this.#path) !== null,
      'paths',
    );
    if (around.length > 0 && !this.#hasKnownExtension()) {
      return {
        verdict: 'outside',
        summary: 'It lies in paths, but its extension is not among fileExtensions.',
        reasons: [...this.#find(['fileExtensions'], () => true), ...around],
      };
    }
    if (around.length > 0)
      return {
        verdict: 'outside',
        summary: 'It lies in paths, but hidden files and folders are passed over.',
        reasons: around,
      };
    if (skipped.length > 0)
      return {
        verdict: 'excluded',
        summary: 'It lies outside paths, and is skipped even if the command line names it.',
        reasons: skipped,
      };
    const hasPaths = itemsOf(nodeAt(this.#parameters, 'analysedPathsFromConfig')).length > 0;
    return {
      verdict: 'outside',
      summary: `${hasPaths ? 'It lies outside paths' : 'The config sets no paths'}, so it is analysed only if the command line names it.`,
      reasons: [],
    };
  }

  /** Those that name a path come first. */
  ignores(): AppliedIgnore[] {
    const applied = ignoreSettings({ root: this.#parameters }).entries.flatMap((entry) => {
      const paths = fieldValues(entry, 'path').map(plainText);
      const path = paths.length === 0 ? null : paths.find((each) => this.#covers(each));
      if (path === undefined || entry.kind === 'unknown') return [];
      const count = nodeAt(entry, 'count');
      const messages = [...fieldValues(entry, 'message'), ...fieldValues(entry, 'rawMessage')].map(plainText);
      const identifiers = fieldValues(entry, 'identifier').map(plainText);
      return [
        {
          messages,
          identifiers,
          count: count ? plainText(count) : null,
          path: path && this.#shorten(path),
          place: placeOf(entry),
        },
      ];
    });
    return applied.toSorted((a, b) => Number(a.path === null) - Number(b.path === null));
  }

  #find(key: string[], fits: (path: string) => boolean, name = key.join('.')): Reason[] {
    // The analysed paths are PHPStan's own copy of `paths`, and link to the line that was written.
    const written = (node: ConfigNode): ConfigNode => (name === 'paths' ? { ...node, ...node.via?.[0]?.span } : node);
    return itemsOf(nodeAt(this.#parameters, ...key)).flatMap((node) => {
      const path = stringOf(node);
      return path !== undefined && fits(path) ? [reasonOf(name, written(node), this.#shorten(path))] : [];
    });
  }

  /** A file that is named itself is taken whatever its extension. */
  #isFoundIn(folder: string): boolean {
    const below = within(resolve(this.#root, folder), this.#path);
    return below !== null && (below === '' || (this.#hasKnownExtension() && !SKIPPED_BY_FINDER.test(below)));
  }

  #hasKnownExtension(): boolean {
    return (
      this.#isFolder ||
      itemsOf(nodeAt(this.#parameters, 'fileExtensions')).some((node) => this.#path.endsWith(`.${plainText(node)}`))
    );
  }

  #covers(pattern: string): boolean {
    if (!this.#covered.has(pattern)) {
      const fits = compilePathPattern(pattern);
      const isPrefix = this.#matchesPrefixes && !hasWildcard(pattern) && this.#path.startsWith(normalize(pattern));
      this.#covered.set(pattern, isPrefix || fits(this.#path) || (this.#isFolder && fits(`${this.#path}/`)));
    }
    return this.#covered.get(pattern)!;
  }

  #shorten(path: string): string {
    const inside = within(this.#root, path);
    return inside === '' ? '.' : (inside ?? path);
  }
}
