export const loadCodeEditor = () => import('./PlainCode.tsx');
export const loadDiffEditor = () => import('./PlainDiff.tsx');
