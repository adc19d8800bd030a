import { SNAPSHOT_ELEMENT_ID } from '../core/share/html-file.ts';
import { Placeholder } from '../ui/Placeholder.tsx';
import { changeQueue } from './session/state/services.ts';
import { useViewState } from './session/state/view.ts';
import { useWorkspace } from './session/state/workspace.ts';
import { enterShared } from './session/workspace/shared.ts';
import { SharedSummary } from './session/workspace/SharedSummary.tsx';
import { mirrorViewInUrl } from './session/workspace/url.ts';
import { Frame } from './shell/Frame.tsx';
import { render } from './shell/render.tsx';

/** The page of an exported HTML file: the views over its own snapshot, with no way to open or store anything. */
function Viewer() {
  const title = useWorkspace(({ shared }) => shared?.title);
  return (
    <Frame
      title={<span className="truncate px-2 text-muted">{title}</span>}
      banner={
        title !== undefined && (
          <p className="border-b bg-panel px-3 py-1 text-xs text-muted">
            <SharedSummary />
          </p>
        )
      }
      whenEmpty={<Placeholder title="Nothing is shown yet" />}
    />
  );
}

mirrorViewInUrl();
void changeQueue.add(async () => {
  const view = useViewState.getState();
  const packed = document.getElementById(SNAPSHOT_ELEMENT_ID)!.textContent;
  if (await enterShared(packed, { inUrl: false, view: view.tab === null ? undefined : view })) {
    document.title = `${useWorkspace.getState().shared!.title} · Strata`;
  }
});
render(<Viewer />);
