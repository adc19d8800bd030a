import type { DiffEditorProps } from '../common/editor/types.ts';
import PlainCode from './PlainCode.tsx';

/** An exported file has no pending edits to compare, so this only keeps Monaco out of its bundle. */
export default function PlainDiff({ path, after }: DiffEditorProps) {
  return <PlainCode path={path} text={after} />;
}
