import clsx from 'clsx';
import { X } from 'lucide-react';
import { Dialog as Kit } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { IconButton } from './Button.tsx';

interface DialogProps {
  title: string;
  onClose: () => void;
  wide?: boolean;
  footer?: ReactNode;
  children: ReactNode;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, onClose, wide, footer, children }: DialogProps) {
  // With no Trigger of its own, the kit would not know where focus came from.
  const [opener] = useState(document.activeElement);
  return (
    <Kit.Root open onOpenChange={onClose}>
      <Kit.Portal>
        <Kit.Overlay className="fixed inset-0 z-40 bg-[#0a0b12]/45" />
        <Kit.Content
          aria-describedby={undefined}
          onInteractOutside={(event) => (event.target as Element).closest('[aria-live]') && event.preventDefault()}
          onCloseAutoFocus={() => document.activeElement === document.body && (opener as HTMLElement | null)?.focus()}
          className={clsx(
            'fixed top-[8vh] left-1/2 z-50 flex max-h-[min(84vh,91dvh-var(--notices-height,0px))] w-[calc(100vw-1.5rem)] -translate-x-1/2 flex-col rounded-xl border bg-page shadow-2xl outline-none',
            wide ? 'max-w-5xl' : 'max-w-xl',
          )}
        >
          <Kit.Title className="border-b py-3 pr-12 pl-4 text-[0.9rem] font-semibold">{title}</Kit.Title>
          <div className="flex min-h-0 flex-col gap-3 overflow-auto p-4 *:shrink-0">{children}</div>
          {footer && <div className="flex flex-wrap items-center justify-end gap-2 border-t px-4 py-3">{footer}</div>}
          <IconButton icon={X} label="Close" onClick={onClose} className="absolute top-2 right-2" />
        </Kit.Content>
      </Kit.Portal>
    </Kit.Root>
  );
}
