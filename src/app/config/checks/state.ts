import { hasSecretDefault } from '../../../core/checks/defaults.ts';
import { validate } from '../../../core/checks/file.ts';
import type { ConfigRequest } from '../../../core/config-view/request.ts';
import type { Expectation } from '../../../core/config/typed/model.ts';
import { useAnswer } from '../../session/state/answers.ts';
import { definePending } from '../../session/state/pending.ts';

interface EditedExpectations {
  version: 1;
  /** Null while the project's own file is in force. */
  list: Expectation[] | null;
  isSaved: boolean;
}

const NONE: Expectation[] = [];
export const AS_ON_DISK: EditedExpectations = { version: 1, list: null, isSaved: true };

export const editedExpectations = definePending<EditedExpectations>('expectations', {
  empty: AS_ON_DISK,
  revive(stored) {
    const { version, list, isSaved } = (stored ?? {}) as Partial<EditedExpectations>;
    if (version !== 1 || !Array.isArray(list) || list.some((item) => 'fault' in validate(item))) return null;
    return { version, list, isSaved: isSaved === true };
  },
  isUnsaved: ({ isSaved }) => !isSaved,
  isSecret: ({ list }) => list?.some(hasSecretDefault) ?? false,
});

export function setExpectations(list: Expectation[]): void {
  editedExpectations.set({ version: 1, list, isSaved: false });
}

/** The expectations in force. Undefined until the project's file has been looked for. */
export function useExpectations(): Expectation[] | undefined {
  const saved = useAnswer('expectations.saved', undefined).data;
  return editedExpectations.useValue().list ?? saved?.expectations;
}

export function useReport(request: ConfigRequest, expectations: Expectation[] | undefined, filter?: string) {
  const params = { request, expectations: expectations ?? NONE, filter };
  return useAnswer('expectations.report', params, { enabled: expectations !== undefined }).data;
}
