import { Section } from '../../../ui/Section.tsx';

/** What could not be seen, such as an include under a `vendor/` that was not dropped. */
export function Uncertain({ messages }: { messages: readonly string[] }) {
  if (messages.length === 0) return null;
  return (
    <Section title="Uncertain">
      <ul className="flex flex-col gap-2">
        {messages.map((message, nth) => (
          <li key={nth} className="border-l-2 border-warn pl-2 text-xs wrap-anywhere">
            {message}
          </li>
        ))}
      </ul>
    </Section>
  );
}
