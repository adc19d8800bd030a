import { DropdownMenu as Kit } from 'radix-ui';
import type { ReactElement } from 'react';

export interface MenuItem {
  label: string;
  run: () => void;
  disabled?: boolean;
}

export function Menu({ trigger, items }: { trigger: ReactElement; items: readonly (MenuItem | 'separator')[] }) {
  return (
    <Kit.Root modal={false}>
      <Kit.Trigger asChild>{trigger}</Kit.Trigger>
      <Kit.Portal container={document.querySelector('main')}>
        <Kit.Content
          align="end"
          sideOffset={4}
          collisionPadding={8}
          className="z-50 min-w-48 rounded-lg border bg-raised p-1 shadow-lg outline-none"
        >
          {items.map((item, index) =>
            item === 'separator' ? (
              <Kit.Separator key={index} className="my-1 h-px bg-line" />
            ) : (
              <Kit.Item
                key={item.label}
                disabled={item.disabled}
                onSelect={() => item.run()}
                className="cursor-pointer rounded px-2 py-1 outline-none data-disabled:cursor-default data-disabled:opacity-45 data-highlighted:bg-accent-soft"
              >
                {item.label}
              </Kit.Item>
            ),
          )}
        </Kit.Content>
      </Kit.Portal>
    </Kit.Root>
  );
}
