import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useMediaQuery } from './use-media-query.ts';

interface PanesProps {
  /** The filter box, the status and the view's own actions. */
  toolbar: ReactNode;
  sideLabel: string;
  side: ReactNode;
  /** Null gives its room to the list. */
  detail: ReactNode;
  children: ReactNode;
}

const DIVIDER = 'w-px bg-line data-[separator=active]:bg-accent data-[separator=hover]:bg-accent';

/** The layout of every view: an overview, a list and a detail, which stack on a narrow screen, the first folded. */
export function Panes({ toolbar, sideLabel, side, detail, children }: PanesProps) {
  const wide = useMediaQuery('(min-width: 56.25rem)');
  const sidePane = (
    <section aria-label={sideLabel} tabIndex={0} className="h-full overflow-auto bg-panel">
      {side}
    </section>
  );
  const detailPane = detail !== null && (
    <section aria-label="Detail" tabIndex={0} className="relative flex h-full flex-col overflow-auto">
      {detail}
    </section>
  );
  return (
    <div className="flex min-h-0 flex-1 flex-col">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2 border-b px-3 py-2">{toolbar}</div>
      {wide ? (
        <Group className="min-h-0 flex-1">
          <Panel id="side" defaultSize="19%" minSize={170} collapsible>
            {sidePane}
          </Panel>
          <Separator aria-label={`Resize ${sideLabel}`} className={DIVIDER} />
          <Panel id="list" minSize={280}>
            <div className="flex h-full flex-col">{children}</div>
          </Panel>
          {detailPane && (
            <>
              <Separator aria-label="Resize Detail" className={DIVIDER} />
              <Panel id="detail" defaultSize="35%" minSize={260}>
                {detailPane}
              </Panel>
            </>
          )}
        </Group>
      ) : (
        <div className="relative min-h-0 flex-1 divide-y overflow-auto">
          <details className="bg-panel">
            <summary className="px-3 py-1.5 font-medium text-muted">{sideLabel}</summary>
            <div className="h-[40vh] border-t">{sidePane}</div>
          </details>
          {/* It grows where banners and a chart would leave no room for rows. */}
          <div className="flex h-[40vh] min-h-min flex-col **:data-list:min-h-48">{children}</div>
          {detailPane && <div>{detailPane}</div>}
        </div>
      )}
    </div>
  );
}

/** Says what the list shows. A view has exactly one. */
export function Status({ children }: { children: ReactNode }) {
  return (
    <p role="status" className="whitespace-nowrap text-muted tabular-nums">
      {children}
    </p>
  );
}
