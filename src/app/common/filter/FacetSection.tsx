import type { Tally } from '../../../core/filter/table.ts';
import type { Key } from '../../../core/filter/terms.ts';
import { Bars } from '../../../ui/Bars.tsx';
import { Section } from '../../../ui/Section.tsx';

interface FacetSectionProps {
  title: string;
  name: Key;
  bars: readonly Tally[];
  limit: number;
  onToggle: (key: Key, value: string, exclude: boolean) => void;
}

/** The bars of one filter key. Draws nothing where no row has a value for it. */
export function FacetSection({ title, name, bars, limit, onToggle }: FacetSectionProps) {
  if (bars.every(({ id, picked }) => id === 'none' && !picked)) return null;
  return (
    <Section title={title}>
      <Bars label={title} bars={bars} limit={limit} onPick={(value, exclude) => onToggle(name, value, exclude)} />
    </Section>
  );
}
