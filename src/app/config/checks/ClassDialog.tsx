import { useId, useState } from 'react';
import { countOf } from '../../../core/base/numbers.ts';
import { formatProblem } from '../../../core/base/problem.ts';
import type { ClassChoice } from '../../../core/checks/from-class.ts';
import { labelOf, withExpectations } from '../../../core/config/typed/model.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { Chip } from '../../../ui/Chip.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Checkbox, Field, Select, TextInput } from '../../../ui/fields.tsx';
import { useAnswer } from '../../session/state/answers.ts';
import type { ExpectationsDialogProps } from './dialog-props.ts';
import { setExpectations, useReport } from './state.ts';
import { StatusIcon } from './StatusIcon.tsx';

const MOST_ROWS = 200;

export function ClassDialog({ request, expectations, onClose }: ExpectationsDialogProps) {
  const listId = useId();
  const [chosen, setChosen] = useState<Partial<ClassChoice>>({});
  const files = useAnswer('expectations.classFiles', undefined).data;
  const file = chosen.file ?? files?.[0] ?? '';
  const enabled = /\.php$/i.test(file);
  const { data, isPlaceholderData } = useAnswer('expectations.fromClass', { ...chosen, request, file }, { enabled });
  const read = enabled ? data : undefined;
  const found = read?.expectations ?? [];
  const report = useReport(request, found);

  function add(): void {
    // What an earlier import took from the same classes, at the same place, is replaced as a whole.
    const classes = new Set(found.map(({ from }) => from?.split('::')[0]));
    const isStale = ({ from, key }: (typeof found)[number]) =>
      classes.has(from?.split('::')[0]) && (read?.prefix === '' || key?.startsWith(`${read?.prefix}.`));
    setExpectations(
      withExpectations(
        expectations.filter((each) => !isStale(each)),
        found,
      ),
    );
    onClose();
  }

  const footer = (
    <Button
      look="primary"
      disabled={isPlaceholderData || (found.length === 0 && 'No expectation has been found.')}
      onClick={add}
    >
      Add {countOf(found.length, 'expectation')}
    </Button>
  );
  return (
    <Dialog title="Read expectations from a PHP class" onClose={onClose} footer={footer}>
      <Field label="File" hint="Each constructor parameter becomes an expectation, and so do those of nested classes.">
        <TextInput
          list={listId}
          value={file}
          placeholder="app/Settings/AppConfig.php"
          onChange={(event) => setChosen({ file: event.target.value })}
          className="font-mono"
        />
      </Field>
      <datalist id={listId}>
        {files?.map((each) => (
          <option key={each} value={each} />
        ))}
      </datalist>
      {read && read.classes.length > 1 && (
        <Select
          label="Class"
          value={chosen.className ?? read.className ?? ''}
          options={read.classes.map((value) => ({ value, label: value }))}
          onChange={(className) => setChosen({ file, className })}
        />
      )}
      <Field label="Built from the key" hint="Leave it empty for the whole config.">
        <TextInput
          value={chosen.prefix ?? read?.prefix ?? ''}
          onChange={(event) => setChosen({ ...chosen, prefix: event.target.value })}
          className="font-mono"
        />
      </Field>
      <Checkbox
        checked={chosen.snakeCase ?? read?.snakeCase ?? false}
        onChange={(snakeCase) => setChosen({ ...chosen, snakeCase })}
      >
        Keys are in snake_case
      </Checkbox>
      {read?.problems.slice(0, 3).map((problem, nth) => (
        <Callout key={nth} tone={problem.severity === 'error' ? 'danger' : 'warn'}>
          {formatProblem(problem)}
        </Callout>
      ))}
      {found.length > 0 && (
        <ul
          aria-label="Expectations to add"
          tabIndex={0}
          className="max-h-64 overflow-auto rounded-md border px-2 py-1"
        >
          {report?.rows.slice(0, MOST_ROWS).map(({ expectation, status }) => (
            <li key={expectation.key} className="flex h-6 items-center gap-2">
              <StatusIcon status={status} />
              <code className="min-w-0 flex-1 truncate">{expectation.key}</code>
              <Chip className="max-w-[45%]!">{labelOf(expectation)}</Chip>
            </li>
          ))}
        </ul>
      )}
    </Dialog>
  );
}
