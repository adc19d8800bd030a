import { monaco } from './monaco.ts';
import type { EditorAssist } from './types.ts';

/** Monaco's providers are global, so each model names its own. */
export const assistOfModel = new WeakMap<monaco.editor.ITextModel, EditorAssist | undefined>();

const asPlainText = (text: string): monaco.IMarkdownString => ({ value: text.replace(/[!-/:-@[-`{-~]/g, '\\$&') });

monaco.languages.registerCompletionItemProvider('*', {
  async provideCompletionItems(model, { lineNumber, column }) {
    const word = model.getWordUntilPosition({ lineNumber, column });
    const range = new monaco.Range(lineNumber, word.startColumn, lineNumber, word.endColumn);
    const found = (await assistOfModel.get(model)?.complete?.(model.getValue(), { line: lineNumber, column })) ?? [];
    const kind = monaco.languages.CompletionItemKind.Property;
    return {
      suggestions: found.map(({ label, insert = label, detail, description }) => ({
        label,
        insertText: insert,
        detail,
        documentation: description,
        kind,
        range,
      })),
    };
  },
});

monaco.languages.registerHoverProvider('*', {
  async provideHover(model, { lineNumber, column }) {
    const paragraphs = (await assistOfModel.get(model)?.hover?.(model.getValue(), { line: lineNumber, column })) ?? [];
    return paragraphs.length === 0 ? null : { contents: paragraphs.map(asPlainText) };
  },
});
