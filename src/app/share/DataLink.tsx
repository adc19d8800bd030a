import { useQuery } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { countOf, formatBytes } from '../../core/base/numbers.ts';
import { messageOf } from '../../core/base/problem.ts';
import { HOME_STAND_IN } from '../../core/files/home-paths.ts';
import type { PackedSnapshot } from '../../core/share/snapshot.ts';
import { EMPTY_VIEW, isOnThisMachine, linkTo, type Tab } from '../../core/share/view-state.ts';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/Callout.tsx';
import { Checkbox } from '../../ui/fields.tsx';
import { notify } from '../../ui/notices.ts';
import { download } from '../../ui/transfer.ts';
import { LinkField } from './LinkField.tsx';
import { type Consent, downloadHtmlFile, takeSnapshot } from './take-snapshot.ts';

/** About where chat tools begin to split or refuse a message. */
const CHAT_LIMIT = 4000;
/** Chromium opens no URL over 2 MB. */
const BROWSER_LIMIT = 2_000_000;
const PREVIEW_LIMIT = 20_000;

const CHOICES: { name: keyof Consent; label: string; only?: Tab[] }[] = [
  { name: 'unfiltered', label: 'Rows that the filter hides' },
  { name: 'source', label: 'Source code', only: ['errors', 'config'] },
  { name: 'homePaths', label: 'Home folder paths' },
  { name: 'secrets', label: 'Secrets', only: ['config'] },
];

interface DataLinkProps {
  tab: Tab;
  base: string;
  consent: Consent;
  onConsent: (consent: Consent) => void;
}

export function DataLink({ tab, base, consent, onConsent }: DataLinkProps) {
  const { data, error } = useQuery({
    queryKey: ['snapshot', tab, consent],
    queryFn: () => takeSnapshot(tab, consent),
    staleTime: 0,
    gcTime: 0,
  });
  const snapshot = data && 'packed' in data ? data : null;
  const problem = data && 'problem' in data ? data.problem : error?.message;
  const link = snapshot && linkTo(base, { view: EMPTY_VIEW, data: snapshot.packed });
  const length = link?.length ?? 0;

  function saveFile(): void {
    downloadHtmlFile(tab, snapshot!.packed).catch((failure: unknown) =>
      notify({ tone: 'danger', title: 'The file could not be made', detail: messageOf(failure) }),
    );
  }

  // The link is then of no use to a colleague, and the file is.
  const leadsWithFile = isOnThisMachine(base) || length > BROWSER_LIMIT;
  const fileButton = (
    <div className="flex flex-wrap items-center gap-2">
      <Button
        look={leadsWithFile ? 'primary' : 'plain'}
        icon={Download}
        disabled={!snapshot && 'The view is not ready yet.'}
        onClick={saveFile}
      >
        Download HTML file
      </Button>
      <span className="text-xs text-muted">One file that opens in any browser, also offline.</span>
    </div>
  );

  return (
    <>
      <fieldset className="grid gap-x-4 sm:grid-cols-2">
        <legend className="mb-1 text-xs font-medium text-muted">Also include</legend>
        {CHOICES.filter(({ only }) => only?.includes(tab) ?? true).map(({ name, label }) => (
          <Checkbox key={name} checked={consent[name]} onChange={(ticked) => onConsent({ ...consent, [name]: ticked })}>
            {label}
          </Checkbox>
        ))}
      </fieldset>
      {problem ? <Callout tone="danger">{problem}</Callout> : <Contents snapshot={snapshot} />}
      {leadsWithFile && fileButton}
      {snapshot ? (
        <LinkField
          isMain={!leadsWithFile}
          link={length > BROWSER_LIMIT ? null : link}
          placeholder={length > BROWSER_LIMIT ? 'Too long for a browser to open' : ''}
        />
      ) : (
        <div className="h-7" />
      )}
      {length > CHAT_LIMIT && (
        <Callout tone="warn">
          At {countOf(length, 'character')}, this link is too long for most chat tools. Send the HTML file instead, or
          narrow the filter.
        </Callout>
      )}
      {!leadsWithFile && fileButton}
    </>
  );
}

function Contents({ snapshot }: { snapshot: PackedSnapshot | null }) {
  return (
    <section
      aria-label="What is shared"
      aria-busy={!snapshot}
      className="min-h-24 rounded-lg border bg-panel px-3 py-2"
    >
      <h3 className="flex justify-between font-medium">
        What is shared
        <span className="font-normal text-muted tabular-nums">
          {snapshot ? formatBytes(snapshot.packed.length) : 'Packing…'}
        </span>
      </h3>
      {snapshot && (
        <>
          <ul className="my-1 list-disc pl-4 wrap-anywhere">
            {snapshot.contents.map((line) => (
              <li key={line}>{line}</li>
            ))}
            {snapshot.hiddenHomes.length > 0 && (
              <li>
                Not {snapshot.hiddenHomes.slice(0, 3).join(', ')}: a home folder is written as{' '}
                <code>{HOME_STAND_IN}</code>
              </li>
            )}
          </ul>
          <details>
            <summary className="text-xs leading-6 text-accent">Show the exact data</summary>
            <pre
              tabIndex={0}
              className="max-h-48 overflow-auto rounded border bg-page p-2 break-all whitespace-pre-wrap"
            >
              {snapshot.text.slice(0, PREVIEW_LIMIT)}
            </pre>
            {snapshot.text.length > PREVIEW_LIMIT && (
              <Button look="quiet" onClick={() => download('strata-shared.json', snapshot.text)}>
                This is only its start. Download all of it
              </Button>
            )}
          </details>
        </>
      )}
    </section>
  );
}
