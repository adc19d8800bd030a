import type { Phrase } from '../../../core/explain/fill.ts';

export function Sentence({ phrases }: { phrases: readonly Phrase[] }) {
  return phrases.map((phrase, index) => {
    if (phrase.kind === 'text') return phrase.text;
    return phrase.kind === 'name' ? (
      <code key={index} title={phrase.full} className="text-code-name">
        {phrase.text}
      </code>
    ) : (
      <code key={index} className="rounded-sm bg-hover px-0.5">
        {phrase.text}
      </code>
    );
  });
}
