import type { RunFailure } from '../../core/live/failure.ts';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/Callout.tsx';
import { OpenInEditor } from '../common/source/OpenInEditor.tsx';
import { configView, showPlace } from '../session/views/config-view.ts';

/** Why a run failed, in PHPStan's words, and the way out. */
export function FailureNote({ failure: { kind, title, words, advice, place } }: { failure: RunFailure }) {
  function showInConfig(): void {
    configView.set({ preset: 'phpstan' });
    if (place) showPlace(place);
  }
  return (
    <Callout tone="danger" role="alert">
      <p>
        <span className="font-medium">{title}</span> {advice}
      </p>
      {words && (
        <pre
          tabIndex={0}
          className="my-1.5 max-h-32 overflow-auto rounded bg-page p-2 text-xs whitespace-pre-wrap wrap-anywhere"
        >
          {words}
        </pre>
      )}
      <div className="mb-1 flex gap-1.5 empty:hidden">
        {place && kind === 'config' && (
          <Button onClick={showInConfig}>
            Show {place.file}
            {place.line !== null && `:${place.line}`}
          </Button>
        )}
        {place && kind === 'source' && <OpenInEditor path={place.file} line={place.line} />}
      </div>
    </Callout>
  );
}
