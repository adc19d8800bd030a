import { Check, CircleHelp, X } from 'lucide-react';
import type { Outcome } from '../../../core/checks/report.ts';

const LOOKS = {
  pass: { Icon: Check, label: 'met', colour: 'text-ok' },
  fail: { Icon: X, label: 'fails', colour: 'text-danger' },
  unknown: { Icon: CircleHelp, label: 'cannot tell', colour: 'text-warn' },
};

export function StatusIcon({ status }: Pick<Outcome, 'status'>) {
  const { Icon, label, colour } = LOOKS[status];
  return <Icon size={14} role="img" aria-label={label} aria-hidden={false} className={`shrink-0 ${colour}`} />;
}
