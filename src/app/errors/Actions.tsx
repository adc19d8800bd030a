import { Ellipsis, ListPlus } from 'lucide-react';
import { countOf, formatCount } from '../../core/base/numbers.ts';
import { ALL_OPEN, type Folding } from '../../core/reports/list/outline.ts';
import { chosenReports } from '../../core/reports/list/view-fields.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Menu } from '../../ui/Menu.tsx';
import { notify } from '../../ui/notices.ts';
import { addErrorsToBaseline } from '../baseline/add-errors.ts';
import { copyCommands } from '../common/copy-commands.ts';
import { ask } from '../session/state/answers.ts';
import { useCommands } from '../session/state/commands.ts';
import { useWorkspace } from '../session/state/workspace.ts';
import { errorsView, type Page, setFilter } from '../session/views/errors-view.ts';
import { closeFile } from '../session/workspace/close.ts';
import { currentParams } from './current-params.ts';
import { exportView } from './share.ts';

/** Without `rows`, all that pass the filter. */
async function addToBaseline(rows?: readonly number[]): Promise<void> {
  const origins = await ask('errors.origins', { ...currentParams(), rows });
  if (origins.length === 0) return notify({ tone: 'warn', title: 'Only PHPStan’s errors in files can be baselined' });
  for (const { reportId, indexes } of origins) await addErrorsToBaseline(reportId, indexes);
}

interface ActionsProps {
  page: Page;
  marked: readonly number[];
  selected: string;
  onMark: (rows: readonly number[]) => void;
  onFold: (folding: Folding) => void;
}

export function Actions({ page, marked, selected, onMark, onFold }: ActionsProps) {
  const isShared = useWorkspace(({ shared }) => shared !== null);
  const hasProject = useWorkspace(({ root }) => root !== null);
  const isEmpty = page.shown === 0 && 'No error is shown.';
  const lacksProject = !hasProject && 'To add errors to the baseline, first open the project’s folder.';
  const chosen = marked.length > 0 || selected === '' ? marked : [Number.parseInt(selected, 10)];
  const folding = [
    { label: 'Collapse all groups', run: () => onFold({ closed: true, except: [] }), disabled: isEmpty },
    { label: 'Expand all groups', run: () => onFold(ALL_OPEN), disabled: isEmpty },
  ];
  const copying = copyCommands(exportView);
  const addChosen = {
    label: 'Add the selection to the baseline',
    keys: 'b',
    run: () => void addToBaseline(chosen).then(() => onMark([])),
    disabled: lacksProject || (chosen.length === 0 && 'No error is selected.'),
  };
  const addShown = {
    label: `Add ${page.shown === 1 ? 'the' : 'all'} ${countOf(page.shown, 'error')} shown to the baseline`,
    run: () => void addToBaseline(),
    disabled: lacksProject || isEmpty,
  };
  const closing = chosenReports(errorsView.get(), page.loaded).shown.map(({ id, name }) => ({
    label: `Close ${name}`,
    run: () => void closeFile(id),
  }));
  const editing = isShared ? [] : [addChosen, addShown, ...closing];
  useCommands([
    { label: 'Clear the filter', run: () => setFilter(''), disabled: page.filter === '' },
    ...folding,
    ...copying,
    ...editing,
  ]);
  return (
    <>
      {marked.length > 0 && hasProject && (
        <Button icon={ListPlus} onClick={addChosen.run}>
          Add {formatCount(marked.length)} to the baseline
        </Button>
      )}
      <Menu
        trigger={<IconButton icon={Ellipsis} label="More actions" />}
        items={[...folding, 'separator', ...copying, ...(isShared ? [] : ['separator' as const, ...editing])]}
      />
    </>
  );
}
