import { Command as List } from 'cmdk';
import { Dialog } from 'radix-ui';
import { allCommands, isEnabled, MENUS, runCommand, shortcutText, type Command } from '../state/commands';
import { closeDialog } from '../state/store';
import './commands.css';

const nameOf = ({ submenu, label }: Command): string => (submenu ? `${submenu}: ${label}` : label);
const rank = ({ menu }: Command): number => (menu ? MENUS.indexOf(menu) : MENUS.length) * 1000;

/** Every word must be there; a command that starts with the text comes first. */
function score(_id: string, search: string, [name = '', menu = '']: string[] = []): number {
  const wanted = search.trim().toLowerCase();
  const text = `${name} ${menu}`.toLowerCase();
  if (text.startsWith(wanted)) return 1;
  return wanted.split(/\s+/).every((word) => text.includes(word)) ? 0.5 : 0;
}

export function Palette() {
  const commands = allCommands()
    .filter((command) => command.id !== 'palette')
    .sort((a, b) => rank(a) + (a.group ?? 0) - rank(b) - (b.group ?? 0));
  const choose = (command: Command) => {
    closeDialog();
    void runCommand(command);
  };
  return (
    <Dialog.Root open onOpenChange={closeDialog}>
      <Dialog.Portal>
        <Dialog.Overlay className="dialog-overlay" />
        <Dialog.Content className="dialog palette" aria-describedby={undefined}>
          <Dialog.Title className="visually-hidden">Find a command</Dialog.Title>
          <List label="Command" filter={score} loop>
            <List.Input placeholder="Type what you want to do" />
            <List.List label="Commands">
              <List.Empty className="empty">No command matches.</List.Empty>
              {commands.map((command) => (
                <List.Item
                  key={command.id}
                  className="menu-item"
                  value={command.id}
                  disabled={!isEnabled(command)}
                  keywords={[nameOf(command), command.menu ?? '']}
                  onSelect={() => choose(command)}
                >
                  <span>
                    <span className="palette-menu">{command.menu}</span> {nameOf(command)}
                  </span>
                  <kbd>{shortcutText(command)}</kbd>
                </List.Item>
              ))}
            </List.List>
          </List>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
