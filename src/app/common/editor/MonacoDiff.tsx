import { useEffect, useRef } from 'react';
import { languageOf } from './grammars.ts';
import { BASE_OPTIONS, monaco, useEditorTheme } from './monaco.ts';
import type { DiffEditorProps } from './types.ts';

export default function MonacoDiff({ path, before, after, lineNumbers }: DiffEditorProps) {
  const host = useRef<HTMLDivElement>(null);
  useEditorTheme();

  useEffect(() => {
    const lastLines = lineNumbers
      ? [lineNumbers.before.at(-1), lineNumbers.after.at(-1)]
      : [before, after].map((text) => text.split('\n').length);
    const digits = Math.max(...lastLines.map((line) => String(line ?? '').length));
    const editor = monaco.editor.createDiffEditor(host.current!, {
      ...BASE_OPTIONS,
      // The old and the new number stand side by side, and need a gap.
      lineNumbersMinChars: digits + 2,
      readOnly: true,
      tabFocusMode: true,
      renderSideBySide: false,
      wordWrap: 'on',
      wrappingIndent: 'indent',
      renderOverviewRuler: false,
      renderMarginRevertIcon: false,
      renderGutterMenu: false,
      ignoreTrimWhitespace: false,
      hideUnchangedRegions: { enabled: true },
    });
    const original = monaco.editor.createModel(before, languageOf(path));
    const modified = monaco.editor.createModel(after, languageOf(path));
    for (const model of [original, modified]) model.updateOptions({ tabSize: 2 });
    const viewModel = editor.createViewModel({ original, modified });
    editor.setModel(viewModel);
    // Given at creation, the labels are overwritten with nothing.
    const labels: monaco.editor.IDiffEditorConstructionOptions = {
      originalAriaLabel: `${path} as saved`,
      modifiedAriaLabel: `${path} as edited`,
    };
    editor.updateOptions(labels);
    if (lineNumbers) {
      editor.getOriginalEditor().updateOptions({ lineNumbers: (line) => String(lineNumbers.before[line - 1] ?? '') });
      editor.getModifiedEditor().updateOptions({ lineNumbers: (line) => String(lineNumbers.after[line - 1] ?? '') });
    }
    return () => {
      // In this order, or a diff still being computed throws on its disposed models.
      editor.setModel(null);
      for (const part of [viewModel, editor, original, modified]) part.dispose();
    };
  }, [path, before, after, lineNumbers]);

  return <div ref={host} className="absolute inset-0" />;
}
