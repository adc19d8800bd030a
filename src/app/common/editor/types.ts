import type { Severity } from '../../../core/base/problem.ts';
import type { LineNumbers } from '../../../core/baseline/view/diff-excerpt.ts';
import type { Position } from '../../../core/files/source.ts';

export interface EditorMarker {
  severity: Severity;
  message: string;
  line: number;
  /** Null marks the line from its first character that is not blank. */
  column: number | null;
}

export interface Completion {
  label: string;
  /** Replaces the word before the cursor; the label unless given. */
  insert?: string;
  detail?: string;
  description?: string;
}

/** Completion and hover. Everything that they return is shown as plain text. */
export interface EditorAssist {
  complete?: (text: string, at: Position) => Promise<Completion[]>;
  hover?: (text: string, at: Position) => Promise<string[]>;
}

export interface CodeEditorProps {
  /** Names the editor and picks its grammar. */
  path: string;
  text: string;
  /** Highlighted and scrolled to. */
  line?: number | null;
  markers?: readonly EditorMarker[];
  /** Without it the editor is read-only. */
  onChange?: (text: string) => void;
  assist?: EditorAssist;
}

export interface DiffEditorProps {
  path: string;
  before: string;
  after: string;
  /** For an excerpt, the number that each line has in the file. */
  lineNumbers?: LineNumbers;
}
