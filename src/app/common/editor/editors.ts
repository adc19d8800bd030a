/** The editor as a whole takes 200 ms to evaluate. Each of these finds the earlier ones done, and takes a part of that. */
const PARTS: (() => Promise<unknown>)[] = [
  () => import('monaco-editor/base/browser/dom'),
  () => import('monaco-editor/editor/common/config/editorOptions'),
  () => import('monaco-editor/editor/common/model/textModel'),
  () => import('monaco-editor/editor/browser/view'),
  () => import('monaco-editor/editor/browser/widget/codeEditor/codeEditorWidget'),
  () => import('monaco-editor/platform/list/browser/listService'),
  () => import('monaco-editor/editor/standalone/browser/standaloneServices'),
  () => import('monaco-editor/editor/browser/widget/diffEditor/diffEditorWidget'),
  () => import('monaco-editor/editor'),
  () => import('monaco-editor/features/hover/register'),
  () => import('monaco-editor/editor/contrib/suggest/browser/suggestController'),
];

function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

/** In short tasks, so that the page answers keys and clicks meanwhile. */
async function loadMonaco(): Promise<void> {
  for (const load of PARTS) await load().then(nextTask);
  const { START_UP } = await import('./monaco.ts');
  for (const step of START_UP) await nextTask().then(step);
  await nextTask();
}

let loading: Promise<void> | undefined;

export async function loadCodeEditor() {
  await (loading ??= loadMonaco());
  return import('./MonacoCode.tsx');
}

export async function loadDiffEditor() {
  await (loading ??= loadMonaco());
  return import('./MonacoDiff.tsx');
}
