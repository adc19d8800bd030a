import { useEffect, useRef } from 'react';
import { languageOf } from './grammars.ts';
import { BASE_OPTIONS, monaco, useEditorTheme } from './monaco.ts';
import type { DiffEditorProps } from './types.ts';

export default function MonacoDiff({ path, before, after }: DiffEditorProps) {
  const host = useRef<HTMLDivElement>(null);
  useEditorTheme();

  useEffect(() => {
    const editor = monaco.editor.createDiffEditor(host.current!, {
      ...BASE_OPTIONS,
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
    return () => {
      // In this order, or a diff still being computed throws on its disposed models.
      editor.setModel(null);
      for (const part of [viewModel, editor, original, modified]) part.dispose();
    };
  }, [path, before, after]);

  return <div ref={host} className="absolute inset-0" />;
}
