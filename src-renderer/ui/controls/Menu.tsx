import { Check } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement } from 'react';

export interface MenuItem {
  label: string;
  run: () => unknown;
  disabled?: boolean;
  /** Makes the item a tick box, which leaves the menu open. */
  checked?: boolean;
}

/** A drop-down menu under its child, a button. */
export function Menu({ items, children }: { items: MenuItem[]; children: ReactElement }) {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="end" sideOffset={4} collisionPadding={8}>
          {items.map(({ label, run, disabled, checked }) =>
            checked === undefined ? (
              <DropdownMenu.Item key={label} className="menu-item" disabled={disabled} onSelect={run}>
                {label}
              </DropdownMenu.Item>
            ) : (
              <DropdownMenu.CheckboxItem
                key={label}
                className="menu-item"
                checked={checked}
                disabled={disabled}
                onCheckedChange={run}
                onSelect={(event) => event.preventDefault()}
              >
                {checked && <Check className="menu-tick" size={13} aria-hidden />}
                {label}
              </DropdownMenu.CheckboxItem>
            ),
          )}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
