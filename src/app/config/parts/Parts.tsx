import { Chip } from '../../../ui/Chip.tsx';
import { Section } from '../../../ui/Section.tsx';
import { useAnswer } from '../../session/state/answers.ts';
import { useCommands } from '../../session/state/commands.ts';
import type { PaneProps } from '../overview.ts';
import { choosePart, nameOfPart } from './choose-part.ts';

/** The configs that the folder holds, side by side. With nothing else to choose, there is no list. */
export function Parts({ request }: PaneProps) {
  const parts = useAnswer('config.parts', request, { quiet: true }).data ?? [];
  const others = parts.filter(({ isShown }) => !isShown);
  useCommands(others.map((part) => ({ label: `Show the config of ${nameOfPart(part)}`, run: () => choosePart(part) })));
  if (others.length === 0) return null;
  return (
    <Section title="In this project">
      <ul aria-label="Parts of the project" className="-mx-1.5 max-h-52 overflow-y-auto">
        {parts.map((part) => (
          <li key={`${part.preset} ${part.place}`} className="flex">
            <button
              type="button"
              aria-pressed={part.isShown}
              title={part.isUnsupported ? 'Read its files as plain files' : `Because ${part.reason}`}
              onClick={() => choosePart(part)}
              className="flex h-6 min-w-0 flex-1 items-center gap-2 rounded px-1.5 -outline-offset-2 hover:bg-hover aria-pressed:bg-accent-soft"
            >
              <span className="shrink-0 font-medium">{part.label}</span>
              {/* The end of a long path says most, so it is the beginning that is cut. */}
              <span dir="rtl" className="truncate text-xs text-muted">
                <bdi>{part.place}</bdi>
              </span>
              {part.isUnsupported && (
                <span className="ml-auto flex shrink-0">
                  <Chip tone="neutral">not supported</Chip>
                </span>
              )}
            </button>
          </li>
        ))}
      </ul>
    </Section>
  );
}
