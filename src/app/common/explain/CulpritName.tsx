import { MessageLine } from '../message/MessageText.tsx';

/** A culprit's name on one line. Where there is too little room, the class gives way before the member does. */
export function CulpritName({ name }: { name: string }) {
  const [, owner = name, member] = /^(.*?)(::\S+)$/s.exec(name) ?? [];
  return (
    <span className="flex items-baseline">
      <MessageLine message={owner} className="min-w-[3ch] shrink-[1000]" />
      {member && <span className="min-w-0 truncate font-mono text-[0.75rem] text-code-member">{member}</span>}
    </span>
  );
}
