// The package's root import would bring every language and feature, 14 MB in all.
import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/diffEditor/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/gotoError/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/readOnlyMessage/register';
// The `suggest` feature registers inline completions only, not the list.
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/wordOperations/register';
import 'monaco-editor/languages/definitions/ini/register';
import 'monaco-editor/languages/definitions/php/register';
import 'monaco-editor/languages/definitions/xml/register';
import 'monaco-editor/languages/definitions/yaml/register';
import { useEffect } from 'react';
import { useTheme } from '../../session/state/theme.ts';
import { DOTENV_GRAMMAR, NEON_GRAMMAR } from './grammars.ts';

export { monaco };

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

function registerGrammars(): void {
  for (const [id, grammar] of Object.entries({ neon: NEON_GRAMMAR, dotenv: DOTENV_GRAMMAR })) {
    monaco.languages.register({ id });
    monaco.languages.setMonarchTokensProvider(id, grammar);
    monaco.languages.setLanguageConfiguration(id, { comments: { lineComment: '#' } });
  }
}

export const BASE_OPTIONS = {
  automaticLayout: true,
  fontFamily: getComputedStyle(document.documentElement).getPropertyValue('--font-mono'),
  fontSize: 12,
  lineHeight: 19,
  lineNumbersMinChars: 4,
  minimap: { enabled: false },
  scrollBeyondLastLine: false,
  renderLineHighlight: 'none',
  // The default dims the last line's number below readable contrast.
  renderFinalNewline: 'on',
  renderValidationDecorations: 'on',
  fixedOverflowWidgets: true,
  overviewRulerBorder: false,
  padding: { top: 6, bottom: 6 },
  scrollbar: {
    alwaysConsumeMouseWheel: false,
    verticalScrollbarSize: 10,
    horizontalScrollbarSize: 8,
    useShadows: false,
  },
} satisfies monaco.editor.IEditorOptions;

/** The first editor starts Monaco's services, measures the font and compiles much code. This one is never seen. */
function rehearse(text: string | null): void {
  const model = text === null ? null : monaco.editor.createModel(text, 'neon');
  monaco.editor.create(document.createElement('div'), { ...BASE_OPTIONS, model }).dispose();
  model?.dispose();
}

/** To be run once, each in a task of its own. */
export const START_UP = [registerGrammars, () => rehearse(null), () => rehearse('level: 0')];

const TOKEN_COLOURS = {
  '': 'ink',
  comment: 'muted',
  delimiter: 'muted',
  key: 'code-name',
  type: 'code-name',
  tag: 'code-name',
  keyword: 'code-keyword',
  constant: 'code-keyword',
  number: 'code-keyword',
  string: 'code-literal',
  'attribute.value': 'code-literal',
  'attribute.name': 'code-member',
  variable: 'code-variable',
  metatag: 'code-tag',
};

/** Monaco takes only hex colours, so the page's are read back from an element. */
function pageColour(name: string): string {
  const probe = document.body.appendChild(document.createElement('i'));
  probe.style.color = `var(--color-${name})`;
  const channels = getComputedStyle(probe).color.match(/\d+/g)!.slice(0, 3);
  probe.remove();
  return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, '0')).join('')}`;
}

let appliedTheme = '';

export function useEditorTheme(): void {
  const { theme } = useTheme();
  useEffect(() => {
    if (appliedTheme === theme) return;
    appliedTheme = theme;
    monaco.editor.defineTheme('strata', {
      base: theme === 'dark' ? 'vs-dark' : 'vs',
      inherit: false,
      rules: Object.entries(TOKEN_COLOURS).map(([token, name]) => ({ token, foreground: pageColour(name) })),
      colors: {
        'editor.background': pageColour('page'),
        'editor.foreground': pageColour('ink'),
        'editorLineNumber.foreground': pageColour('muted'),
        'editorLineNumber.activeForeground': pageColour('ink'),
        'editorWidget.background': pageColour('raised'),
        'diffEditor.insertedLineBackground': pageColour('ok-soft'),
        'diffEditor.removedLineBackground': pageColour('danger-soft'),
        'diffEditor.insertedTextBackground': `${pageColour('ok')}14`,
        'diffEditor.removedTextBackground': `${pageColour('danger')}14`,
        'diffEditor.unchangedRegionBackground': pageColour('panel'),
        'diffEditor.unchangedRegionForeground': pageColour('muted'),
      },
    });
    monaco.editor.setTheme('strata');
  }, [theme]);
}
