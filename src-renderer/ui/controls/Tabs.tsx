import { ChevronsRight } from 'lucide-react';
import { Tabs as Radix } from 'radix-ui';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { IconButton } from './Button';
import { Menu } from './Menu';

interface TabsProps {
  label: string;
  tabs: { id: string; label: string; content: ReactNode }[];
  /** Left out, the tabs keep track themselves. */
  value?: string;
  onChange?: (id: string) => void;
  /** Shown at the right of the tabs. */
  actions?: ReactNode;
}

/** Tabs that have no room wrap out of sight, whole, and a menu then lists them all. */
export function Tabs({ label, tabs, value, onChange, actions }: TabsProps) {
  const [own, setOwn] = useState(tabs.at(0)?.id);
  const [crowded, setCrowded] = useState(false);
  const list = useRef<HTMLDivElement>(null);
  const chosen = value ?? own;
  const choose = onChange ?? setOwn;
  useEffect(() => {
    const element = list.current;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      setCrowded(element.scrollHeight > 1.5 * element.clientHeight);
      element.scrollTop = element.querySelector<HTMLElement>('[aria-selected=true]')?.offsetTop ?? 0;
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [chosen]);
  return (
    <Radix.Root className="tabs" value={chosen} onValueChange={choose}>
      <div className="tabs-bar">
        <Radix.List ref={list} className="tabs-list" aria-label={label}>
          {tabs.map((tab) => (
            <Radix.Trigger key={tab.id} className="tab" value={tab.id}>
              {tab.label}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {crowded && (
          <Menu items={tabs.map((tab) => ({ label: tab.label, run: () => choose(tab.id) }))}>
            <IconButton icon={ChevronsRight} label={`More ${label.toLowerCase()}`} />
          </Menu>
        )}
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
