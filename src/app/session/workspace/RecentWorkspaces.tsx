import { useQuery } from '@tanstack/react-query';
import clsx from 'clsx';
import { FileText, Folder, X } from 'lucide-react';
import { countOf } from '../../../core/base/numbers.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { Chip } from '../../../ui/Chip.tsx';
import { storage } from '../state/services.ts';
import { titleOf, useWorkspace } from '../state/workspace.ts';
import { hasUnsavedEdits, type WorkspaceRecord } from '../storage/record.ts';
import { forgetEverything, openRecent } from './restore.ts';

const WHEN = new Intl.DateTimeFormat(undefined, { month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit' });

export async function confirmAndForget(): Promise<void> {
  if (confirm('Remove all workspaces, unsaved edits and settings from this browser? Files on disk are not touched.'))
    await forgetEverything();
}

export function RecentWorkspaces({ className, onOpen }: { className?: string; onOpen?: () => void }) {
  const current = useWorkspace(({ id }) => id);
  const { data = [], refetch } = useQuery({
    queryKey: ['recent', current],
    queryFn: () => storage.database.listRecords(),
    staleTime: 0,
    gcTime: 0,
  });
  const records = data.filter(({ id }) => id !== current);
  if (records.length === 0) return null;

  async function forget(record: WorkspaceRecord): Promise<void> {
    if (hasUnsavedEdits(record) && !confirm(`Discard the unsaved edits in ${titleOf(record)}?`)) return;
    await storage.database.prune([record.id]);
    await refetch();
  }

  return (
    <section aria-label="Recent workspaces" className={clsx('flex flex-col gap-1.5', className)}>
      <div className="flex items-center justify-between text-xs">
        <h3 className="font-semibold tracking-wide text-muted uppercase">Recent</h3>
        {!onOpen && (
          <button
            type="button"
            className="h-6 text-muted hover:text-danger"
            onClick={() => void confirmAndForget().then(() => refetch())}
          >
            Forget everything
          </button>
        )}
      </div>
      <ul className="divide-y overflow-hidden rounded-lg border bg-page">
        {records.map((record) => {
          const Icon = record.folder ? Folder : FileText;
          return (
            <li key={record.id} className="flex items-center pr-1 hover:bg-hover">
              <button
                type="button"
                className="flex h-9 min-w-0 flex-1 items-center gap-2 px-3 text-left"
                onClick={() => {
                  onOpen?.();
                  void openRecent(record);
                }}
              >
                <Icon size={14} className="shrink-0 text-muted" aria-hidden />
                <span className="truncate font-medium">{titleOf(record)}</span>
                {record.files.length > (record.folder ? 0 : 1) && (
                  <span className="shrink-0 text-muted max-sm:hidden">{countOf(record.files.length, 'file')}</span>
                )}
                {hasUnsavedEdits(record) && <Chip tone="warn">unsaved edits</Chip>}
                <span className="ml-auto shrink-0 text-xs text-muted">{WHEN.format(record.savedAt)}</span>
              </button>
              <IconButton icon={X} label={`Forget ${titleOf(record)}`} onClick={() => void forget(record)} />
            </li>
          );
        })}
      </ul>
    </section>
  );
}
