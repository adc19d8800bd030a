import { Fragment } from 'react';
import type { FolderTiles } from '../../../core/filter/folders.ts';
import { parseTerms, withPath } from '../../../core/filter/terms.ts';
import { Bars } from '../../../ui/Bars.tsx';
import { LinkButton } from '../../../ui/Button.tsx';
import { ButtonGroup } from '../../../ui/ButtonGroup.tsx';
import { Section } from '../../../ui/Section.tsx';
import { Treemap } from '../../../ui/Treemap.tsx';

interface FolderSectionProps {
  folders: FolderTiles;
  filter: string;
  onFilter: (filter: string) => void;
}

/** The treemap by folder, with the way back up. Picking a tile narrows the filter to it. */
export function FolderSection({ folders: { folder, tiles }, filter, onFilter }: FolderSectionProps) {
  const isNarrowed = parseTerms(filter).some(({ key, negated }) => key === 'path' && !negated);
  if (tiles.length === 0 && !isNarrowed) return null;
  const pick = (path: string, exclude = false): void => onFilter(withPath(filter, path, exclude));
  const steps = folder.split('/').slice(0, -1);
  const back = <LinkButton onClick={() => pick('')}>All folders</LinkButton>;
  return (
    <Section title="Folder" actions={isNarrowed && back}>
      {steps.length > 0 && (
        <ButtonGroup label="Folders above">
          <p className="mb-1.5 text-xs text-muted wrap-anywhere">
            {steps.map((step, index) => (
              <Fragment key={index}>
                {step && (
                  <button
                    type="button"
                    onClick={() => pick(`${steps.slice(0, index + 1).join('/')}/`)}
                    className="hover:text-ink hover:underline"
                  >
                    {step}
                  </button>
                )}
                <span className="px-0.5">/</span>
              </Fragment>
            ))}
          </p>
        </ButtonGroup>
      )}
      <Bars label="Folder" bars={tiles} onPick={pick} limit={4} />
      {tiles.length > 1 && (
        <div className="mt-1.5">
          <Treemap label="Treemap by folder" tiles={tiles} onPick={pick} height={112} />
        </div>
      )}
    </Section>
  );
}
