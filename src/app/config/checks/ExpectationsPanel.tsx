import { Download, Ellipsis, ListChecks, Save } from 'lucide-react';
import { useState } from 'react';
import { formatProblem } from '../../../core/base/problem.ts';
import type { ConfigRequest } from '../../../core/config-view/request.ts';
import { DEFAULT_FILE } from '../../../core/config/typed/model.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { Chip } from '../../../ui/Chip.tsx';
import { Menu } from '../../../ui/Menu.tsx';
import { Placeholder, Spinner } from '../../../ui/Placeholder.tsx';
import { copyText } from '../../../ui/transfer.ts';
import { useAnswer } from '../../session/state/answers.ts';
import { useCommands } from '../../session/state/commands.ts';
import { useCanSaveInPlace } from '../../session/workspace/save.ts';
import { NoMatches } from '../NoMatches.tsx';
import { AddDialog } from './AddDialog.tsx';
import { ClassDialog } from './ClassDialog.tsx';
import { ExpectationMatrix } from './ExpectationMatrix.tsx';
import { downloadExpectations, loadExpectations, saveExpectations } from './files.ts';
import { SkeletonDialog } from './SkeletonDialog.tsx';
import { AS_ON_DISK, editedExpectations, useExpectations, useReport } from './state.ts';

const DIALOGS = { add: AddDialog, class: ClassDialog, skeleton: SkeletonDialog };

export default function ExpectationsPanel({ request, filter }: { request: ConfigRequest; filter: string }) {
  const [open, setOpen] = useState<keyof typeof DIALOGS>();
  const saved = useAnswer('expectations.saved', undefined).data;
  const { list: edited, isSaved } = editedExpectations.useValue();
  const expectations = useExpectations();
  const report = useReport(request, expectations, filter);
  const canSave = useCanSaveInPlace([{ path: DEFAULT_FILE }]);
  const list = expectations ?? [];
  const isEmpty = list.length === 0;

  const isUnedited = !edited && 'The expectations are not edited.';
  const hasNone = isEmpty && 'There are no expectations yet.';

  // A file that could not be read holds expectations that saving would drop.
  const before = saved?.problems.length === 0 ? saved.bytes : null;
  const save = {
    label: 'Save the expectations',
    run: () => void saveExpectations(list, before),
    disabled: canSave ? isUnedited : 'This folder cannot be written to from here.',
  };
  const download = {
    label: 'Download the expectations',
    run: () => downloadExpectations(list),
    disabled: !edited && hasNone,
  };
  const fromClass = { label: 'Read expectations from a PHP class…', run: () => setOpen('class') };
  const load = { label: 'Load a file of expectations…', run: () => loadExpectations(list) };
  const actions = [
    { label: 'Add an expectation by name…', run: () => setOpen('add') },
    fromClass,
    { label: 'Show a skeleton of what is missing…', run: () => setOpen('skeleton'), disabled: hasNone },
    load,
    download,
    { label: 'Copy the command for CI', run: () => void copyText(`strata config . --expect ${DEFAULT_FILE}`) },
    {
      label: 'Discard changes to the expectations',
      run: () => editedExpectations.set(AS_ON_DISK),
      disabled: isUnedited,
    },
  ];
  useCommands([save, ...actions]);
  if (!report) return <Spinner label="Checking every environment" />;

  const Dialog = open && DIALOGS[open];
  const keep = canSave ? { ...save, icon: Save, text: 'Save' } : { ...download, icon: Download, text: 'Download' };
  return (
    <>
      <div className="flex items-center gap-2 border-b px-3 py-1.5">
        <code className="truncate text-muted">{DEFAULT_FILE}</code>
        {!isSaved && <Chip tone="warn">not saved</Chip>}
        <Button
          className="ml-auto"
          look={isSaved ? 'quiet' : 'primary'}
          icon={keep.icon}
          disabled={keep.disabled}
          onClick={keep.run}
        >
          {keep.text}
        </Button>
        <Menu trigger={<IconButton icon={Ellipsis} label="Actions on the expectations" />} items={actions} />
      </div>
      {saved?.problems.slice(0, 3).map((problem, nth) => (
        <Callout key={nth} tone="danger" className="rounded-none border-b">
          {formatProblem(problem)}
        </Callout>
      ))}
      {isEmpty ? (
        <Placeholder icon={ListChecks} title="Check types in every environment">
          <p>
            Select a key or a variable and add an expectation to it, or read the expectations from a class that the
            config must fit.
          </p>
          <div className="flex flex-wrap justify-center gap-2">
            <Button onClick={fromClass.run}>{fromClass.label}</Button>
            <Button onClick={load.run}>{load.label}</Button>
          </div>
        </Placeholder>
      ) : report.rows.length === 0 ? (
        <NoMatches noun="expectation" />
      ) : (
        <ExpectationMatrix report={report} />
      )}
      {Dialog && <Dialog request={request} expectations={list} onClose={() => setOpen(undefined)} />}
    </>
  );
}
