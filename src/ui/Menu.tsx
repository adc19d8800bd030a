import { DropdownMenu as Kit } from 'radix-ui';
import type { ReactElement } from 'react';
import { type Disabled, reasonOf } from './Button.tsx';

export interface MenuItem {
  label: string;
  run: () => void;
  disabled?: Disabled;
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
          className="z-50 max-h-(--radix-dropdown-menu-content-available-height) min-w-48 overflow-auto rounded-lg border bg-raised p-1 shadow-lg outline-none"
        >
          {items.map((item, index) =>
            item === 'separator' ? (
              <Kit.Separator key={index} className="my-1 h-px bg-line" />
            ) : (
              <Kit.Item
                key={item.label}
                disabled={Boolean(item.disabled)}
                onSelect={() => item.run()}
                className="cursor-pointer rounded px-2 py-1 outline-none data-disabled:cursor-default data-disabled:text-muted data-highlighted:bg-accent-soft"
              >
                {item.label}
                {reasonOf(item.disabled) && <span className="block max-w-72 text-xs">{item.disabled}</span>}
              </Kit.Item>
            ),
          )}
        </Kit.Content>
      </Kit.Portal>
    </Kit.Root>
  );
}
