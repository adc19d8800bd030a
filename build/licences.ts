import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'vite';

/** A package's own licence, and the notices for what it bundles in turn, as Monaco has. */
const NOTICE_FILE = /^(?:licen[cs]e|copying|notice|third-?party-?notices)/i;

const PACKAGE_FOLDER = /^(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//;

/** Its styles are compiled into ours, so no module shows that they are there. */
const STYLE_PACKAGE = 'node_modules/tailwindcss';

/** The heading of a library that a package has copied into its own files, as Monaco has DOMPurify. */
const LICENCE_COMMENT = /^\/\*! @license ([^*]+)\*\//;

/** Monaco's own notices leave out its icon font. */
const CODICONS =
  'Codicons, by Microsoft, under Creative Commons Attribution 4.0 (https://github.com/microsoft/vscode-codicons)';

const CREDITS = `## PHPStan

The defaults and the schema of PHPStan's config, its error identifiers and the wording of its messages come from
PHPStan (https://phpstan.org), by Ondřej Mirtes and contributors, which is under the MIT licence. Strata is not affiliated with it.

## Laravel

The default settings that Strata assumes for a project without vendor/ are those of laravel/framework, by Taylor
Otwell and contributors, which is under the MIT licence.`;

interface Manifest {
  name: string;
  version: string;
  license?: string;
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')) as Manifest;
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => readFileSync(path.join(folder, entry.name), 'utf8').replaceAll('\r', '').trim());
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled, but names no licence.`);
  return [`## ${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

/** The licence notices of one build. Vite's own list leaves out the worker, which is bundled by itself. */
export class Licences {
  readonly #folders = new Set<string>();
  readonly #embedded = new Set<string>();

  /** Notes the packages in a bundle. The build and its worker each need one. */
  collect(): Plugin {
    return {
      name: 'strata:collect-licences',
      apply: 'build',
      moduleParsed: ({ id, code }) => {
        const heading = id.endsWith('/codicon.css') ? CODICONS : LICENCE_COMMENT.exec(code ?? '')?.[1];
        if (heading) this.#embedded.add(heading.trim());
      },
      renderChunk: (_, { moduleIds }) => {
        for (const id of moduleIds) {
          const folder = PACKAGE_FOLDER.exec(id.replace('\0', '').replaceAll('\\', '/'))?.[1];
          if (folder) this.#folders.add(folder);
          else if (id.endsWith('.css')) this.#folders.add(STYLE_PACKAGE);
        }
      },
    };
  }

  /** Writes them beside the bundle. */
  emit(): Plugin {
    const text = (): string => this.text();
    return {
      name: 'strata:emit-licences',
      generateBundle() {
        this.emitFile({ type: 'asset', fileName: 'LICENSES.md', source: text() });
      },
    };
  }

  text(): string {
    const packages = [...new Set([...this.#folders].map(noticeOf))].sort();
    const own = `## Strata\n\n${readFileSync('LICENSE', 'utf8').trim()}`;
    const within = [...this.#embedded].sort().map((heading) => `- ${heading}`);
    const embedded = within.length > 0 ? [`## Within those packages\n\n${within.join('\n')}`] : [];
    return `${['# Licences', own, CREDITS, ...packages, ...embedded].join('\n\n')}\n`;
  }
}
