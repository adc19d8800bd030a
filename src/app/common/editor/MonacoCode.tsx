import { useEffect, useEffectEvent, useRef } from 'react';
import { assistOfModel } from './assist.ts';
import { languageOf } from './grammars.ts';
import { BASE_OPTIONS, monaco, useEditorTheme } from './monaco.ts';
import type { CodeEditorProps, EditorMarker } from './types.ts';

const SEVERITIES = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  note: monaco.MarkerSeverity.Info,
};

function toMarker(model: monaco.editor.ITextModel, marker: EditorMarker): monaco.editor.IMarkerData {
  const line = Math.max(1, Math.min(marker.line, model.getLineCount()));
  return {
    severity: SEVERITIES[marker.severity],
    message: marker.message,
    startLineNumber: line,
    endLineNumber: line,
    startColumn: marker.column ?? model.getLineFirstNonWhitespaceColumn(line),
    endColumn: model.getLineMaxColumn(line),
  };
}

export default function MonacoCode({ path, text, line, markers, onChange, assist }: CodeEditorProps) {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<monaco.editor.IStandaloneCodeEditor>(null);
  const applyingProps = useRef(false);
  const editable = onChange !== undefined;
  const edited = useEffectEvent((value: string) => onChange?.(value));
  useEditorTheme();

  useEffect(() => {
    const created = monaco.editor.create(host.current!, { ...BASE_OPTIONS, model: null, wordBasedSuggestions: 'off' });
    created.onDidChangeModelContent(() => applyingProps.current || edited(created.getValue()));
    // Tab indents in an editable file, so the keyboard needs another way out.
    created.onKeyDown(
      ({ keyCode }) => keyCode === monaco.KeyCode.Escape && created.updateOptions({ tabFocusMode: true }),
    );
    created.onDidFocusEditorText(() =>
      created.updateOptions({ tabFocusMode: created.getOption(monaco.editor.EditorOption.readOnly) }),
    );
    editor.current = created;
    return () => created.dispose();
  }, []);

  const createModel = useEffectEvent(() => monaco.editor.createModel(text, languageOf(path)));
  useEffect(() => {
    const model = createModel();
    editor.current!.setModel(model);
    editor.current!.updateOptions({ ariaLabel: `Source of ${path}` });
    return () => model.dispose();
  }, [path]);

  useEffect(() => {
    const model = editor.current!.getModel()!;
    // While the user types, the text that comes back may be a keystroke behind.
    if (model.getValue() === text || (editable && editor.current!.hasTextFocus())) return;
    applyingProps.current = true;
    model.setValue(text);
    applyingProps.current = false;
  }, [path, text, editable]);

  useEffect(() => editor.current!.updateOptions({ readOnly: !editable }), [editable]);

  useEffect(() => void assistOfModel.set(editor.current!.getModel()!, assist), [path, assist]);

  useEffect(() => {
    const model = editor.current!.getModel()!;
    monaco.editor.setModelMarkers(model, 'strata', markers?.map((marker) => toMarker(model, marker)) ?? []);
  }, [path, text, markers]);

  useEffect(() => {
    if (!line) return;
    const shown = editor.current!;
    const highlight = shown.createDecorationsCollection([
      {
        range: new monaco.Range(line, 1, line, 1),
        options: {
          isWholeLine: true,
          className: 'bg-accent-soft',
          linesDecorationsClassName: 'border-l-2 border-accent',
        },
      },
    ]);
    if (!shown.hasTextFocus()) {
      shown.setPosition({ lineNumber: line, column: 1 });
      shown.revealLineInCenter(line, monaco.editor.ScrollType.Immediate);
    }
    return () => highlight.clear();
  }, [path, text, line]);

  return <div ref={host} data-line={line ?? undefined} className="absolute inset-0" />;
}
