import { Tabs as Radix } from 'radix-ui';
import type { ReactNode } from 'react';

interface TabsProps {
  label: string;
  tabs: { id: string; label: string; content: ReactNode }[];
  /** Left out, the tabs keep track themselves. */
  value?: string;
  onChange?: (id: string) => void;
  /** Shown at the right of the tabs. */
  actions?: ReactNode;
}

export function Tabs({ label, tabs, value, onChange, actions }: TabsProps) {
  return (
    <Radix.Root className="tabs" value={value} defaultValue={tabs.at(0)?.id} onValueChange={onChange}>
      <div className="tabs-bar">
        <Radix.List className="tabs-list" aria-label={label}>
          {tabs.map((tab) => (
            <Radix.Trigger key={tab.id} className="tab" value={tab.id}>
              {tab.label}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {actions}
      </div>
      {tabs.map((tab) => (
        <Radix.Content key={tab.id} className="tabs-content" value={tab.id}>
          {tab.content}
        </Radix.Content>
      ))}
    </Radix.Root>
  );
}
