import { countOf } from '../../../core/base/numbers.ts';
import { formatProblem, messageOf } from '../../../core/base/problem.ts';
import { writeExpectations } from '../../../core/checks/file.ts';
import { DEFAULT_FILE, type Expectation, withExpectations } from '../../../core/config/typed/model.ts';
import { encodeText } from '../../../core/files/text.ts';
import { notify } from '../../../ui/notices.ts';
import { download } from '../../../ui/transfer.ts';
import { ask } from '../../session/state/answers.ts';
import { saveInPlace } from '../../session/workspace/save.ts';
import { AS_ON_DISK, editedExpectations, setExpectations } from './state.ts';

export function downloadExpectations(list: Expectation[]): void {
  download(DEFAULT_FILE, writeExpectations(list), 'application/json');
  if (editedExpectations.get().list) editedExpectations.set({ version: 1, list, isSaved: true });
}

/** `before` is the file that the list was made from. */
export function saveExpectations(list: Expectation[], before: Uint8Array | null): Promise<void> {
  const edited = editedExpectations.get().list;
  return saveInPlace({
    changes: async () => [{ path: DEFAULT_FILE, before, after: encodeText(writeExpectations(list)) }],
    onConflict: 'offer-overwrite',
    onSaved() {
      // A list that was edited again meanwhile is still unsaved.
      if (editedExpectations.get().list === edited) editedExpectations.set(AS_ON_DISK);
    },
  });
}

/** Asks for a file, and adds its expectations to `list`. */
export function loadExpectations(list: Expectation[]): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: '.json' });
  const refuse = (detail: string) => notify({ tone: 'danger', title: 'No expectations were loaded', detail });
  const load = async (file: File) => {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const { expectations, problems } = await ask('expectations.read', { name: file.name, bytes });
    if (problems[0]) return refuse(formatProblem(problems[0]));
    setExpectations(withExpectations(list, expectations));
    notify({ tone: 'ok', title: `Loaded ${countOf(expectations.length, 'expectation')}` });
  };
  input.addEventListener('change', () => {
    if (input.files?.[0]) load(input.files[0]).catch((error: unknown) => refuse(messageOf(error)));
  });
  input.click();
}
