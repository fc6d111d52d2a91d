import type { Menu, MenuCommand, MenuEntry } from '../../../src-core/host';
import { host } from '../../host';
import { isEnabled, menuCommands, MENUS, shortcutsOf, type Command } from '../../state/commands';
import { getState, useStore } from '../../state/store';

const item = (command: Command): MenuCommand => ({
  id: command.id,
  label: command.label,
  shortcut: shortcutsOf(command).at(0),
  enabled: getState().dialog === null && isEnabled(command),
  checked: command.checked?.(getState()),
});

function entries(commands: Command[]): MenuEntry[] {
  const under = (label: string): Command[] => commands.filter(({ submenu }) => submenu === label);
  const rows = commands.filter((command) => !command.submenu || under(command.submenu)[0] === command);
  return rows.flatMap((command, i): MenuEntry[] => {
    const entry = command.submenu
      ? { label: command.submenu, entries: under(command.submenu).map(item) }
      : item(command);
    return i > 0 && rows[i - 1].group !== command.group ? ['separator', entry] : [entry];
  });
}

/** Keeps the desktop's menus in step with the commands. They are rebuilt only on a change, which would close them. */
export function showNativeMenus(): void {
  document.documentElement.dataset.nativeMenu = '';
  let shown = '';
  let timer: ReturnType<typeof setTimeout> | undefined;
  const update = (): void => {
    const menus: Menu[] = MENUS.map((label) => ({ label, entries: entries(menuCommands(label)) }));
    const text = JSON.stringify(menus);
    if (text !== shown) host.setMenus(menus);
    shown = text;
  };
  useStore.subscribe(() => {
    clearTimeout(timer);
    timer = setTimeout(update, 50);
  });
  update();
}
