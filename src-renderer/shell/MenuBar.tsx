import { Check, ChevronRight } from 'lucide-react';
import { Menubar } from 'radix-ui';
import { Fragment } from 'react';
import { menuCommands, MENUS, runCommand, shortcutText, type Command, type MenuName } from '../state/commands';
import { useStore } from '../state/store';

function Item({ command }: { command: Command }) {
  const enabled = useStore((state) => command.enabled?.(state) ?? true);
  const checked = useStore((state) => command.checked?.(state));
  const shortcut = shortcutText(command);
  return (
    <Menubar.Item
      className="menu-item"
      disabled={!enabled}
      onSelect={() => void runCommand(command)}
      {...(checked !== undefined && { role: 'menuitemcheckbox', 'aria-checked': checked })}
    >
      {checked && <Check className="menu-tick" size={13} aria-hidden />}
      {command.label}
      {shortcut && <kbd aria-hidden>{shortcut}</kbd>}
    </Menubar.Item>
  );
}

function Submenu({ label, commands }: { label: string; commands: Command[] }) {
  return (
    <Menubar.Sub>
      <Menubar.SubTrigger className="menu-item">
        {label}
        <ChevronRight size={13} aria-hidden />
      </Menubar.SubTrigger>
      <Menubar.Portal>
        <Menubar.SubContent className="menu" alignOffset={-5} sideOffset={4}>
          {commands.map((command) => (
            <Item key={command.id} command={command} />
          ))}
        </Menubar.SubContent>
      </Menubar.Portal>
    </Menubar.Sub>
  );
}

function Items({ menu }: { menu: MenuName }) {
  const commands = menuCommands(menu);
  const under = (label: string) => commands.filter(({ submenu }) => submenu === label);
  const rows = commands.filter((command) => !command.submenu || under(command.submenu)[0] === command);
  return rows.map((command, i) => (
    <Fragment key={command.id}>
      {i > 0 && rows[i - 1].group !== command.group && <Menubar.Separator className="menu-separator" />}
      {command.submenu ? (
        <Submenu label={command.submenu} commands={under(command.submenu)} />
      ) : (
        <Item command={command} />
      )}
    </Fragment>
  ));
}

export function MenuBar() {
  return (
    <Menubar.Root className="menubar" aria-label="Main menu">
      {MENUS.map((menu) => (
        <Menubar.Menu key={menu}>
          <Menubar.Trigger>{menu}</Menubar.Trigger>
          <Menubar.Portal>
            <Menubar.Content className="menu" align="start" sideOffset={3}>
              <Items menu={menu} />
            </Menubar.Content>
          </Menubar.Portal>
        </Menubar.Menu>
      ))}
    </Menubar.Root>
  );
}
