import path from 'node:path';

/** The folders of `src`, top line first. A folder imports only from its own line or the lines below it. */
const LINES = [
  ['app', 'cli'],
  ['app/shell'],
  ['app/errors', 'app/config', 'app/baseline', 'app/live', 'app/share', 'app/viewer'],
  ['app/common'],
  ['app/session/workspace'],
  ['app/session/edits'],
  ['app/session/views'],
  ['app/session/state'],
  ['app/session/storage'],
  ['worker'],
  ['ui'],
  ['engine'],
  ['core/live', 'core/history', 'core/review'],
  ['core/baseline', 'core/checks', 'core/config-view', 'core/share', 'core/inputs'],
  ['core/presets'],
  ['core/phpstan'],
  ['core/config'],
  ['core/reports', 'core/filter', 'core/explain', 'core/source', 'core/messages'],
  ['core/formats'],
  ['core/php', 'core/git'],
  ['core/tree', 'core/files', 'core/base'],
];

/** Folders that run in different places, and what each may reach besides itself. */
const REACH = { app: ['worker', 'ui', 'engine', 'core'], cli: ['engine', 'core'], worker: ['engine', 'core'], ui: [] };

const IMPORT = /\b(?:from|import)\s*\(?\s*'(\.[^'?]+)/g;

function folderOf(file) {
  const [top, below, ...rest] = file.split('/');
  if (below === 'session' && rest.length > 1) return `${top}/${below}/${rest[0]}`;
  return (top === 'app' || top === 'core') && rest.length > 0 ? `${top}/${below}` : top;
}

const lineOf = (folder) => LINES.findIndex((line) => line.includes(folder));

function mayImport(from, to) {
  const [fromTop, toTop] = [from, to].map((folder) => folder.split('/')[0]);
  if (fromTop !== toTop && REACH[fromTop]?.includes(toTop) === false) return false;
  return lineOf(from) <= lineOf(to);
}

/** One way from a folder back to itself, or null if there is none. */
function findCircle(imports, way) {
  for (const next of imports.get(way.at(-1)) ?? []) {
    if (next === way[0]) return [...way, next];
    const circle = way.includes(next) ? null : findCircle(imports, [...way, next]);
    if (circle) return circle;
  }
  return null;
}

/** Lists what breaks the layout. `sources` maps paths below `src` to their text. Type imports count. */
export function findLayoutFaults(sources) {
  const faults = [];
  const sameLineImports = new Map();
  for (const [file, text] of Object.entries(sources)) {
    const from = folderOf(file);
    if (lineOf(from) < 0) {
      faults.push(`src/${file}: its folder has no line in scripts/layout.mjs`);
      continue;
    }
    for (const [, specifier] of text.matchAll(IMPORT)) {
      const target = path.posix.join(path.posix.dirname(file), specifier);
      if (!/\.tsx?$/.test(target)) continue;
      const to = folderOf(target);
      if (!mayImport(from, to)) faults.push(`src/${file}: ${from} may not import from ${to}`);
      else if (to !== from && lineOf(to) === lineOf(from))
        sameLineImports.set(from, new Set(sameLineImports.get(from)).add(to));
    }
  }
  for (const folder of sameLineImports.keys()) {
    const circle = findCircle(sameLineImports, [folder]);
    if (circle) faults.push(`These folders import each other: ${circle.join(' -> ')}`);
  }
  return faults;
}
