import type { MenuItemConstructorOptions as Item } from 'electron';
import type { Menu, MenuEntry } from '../../src-core/host';

const SEPARATOR: Item = { type: 'separator' };

// On macOS a text field gets these keys only through menu items with the standard roles.
const TEXT_ROLES: Item[] = (['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({ role }));
const TEXT_KEYS = /^Mod\+(Shift\+Z|[ZXCVA])$/;

function standardItems(menu: string, mac: boolean): Item[] {
  if (menu === 'File' && !mac) return [SEPARATOR, { role: 'quit' }];
  if (menu === 'Edit' && mac) return [SEPARATOR, { label: 'Text', submenu: TEXT_ROLES }];
  if (menu === 'View') return [SEPARATOR, { role: 'togglefullscreen' }];
  if (menu === 'Help' && !mac) return [SEPARATOR, { role: 'about' }];
  return [];
}

/** macOS cannot show a shortcut without acting on it, so there a bare key, or one that edits text, is not shown. */
function accelerator(shortcut: string | undefined, mac: boolean): string | undefined {
  if (!shortcut || (mac && (!shortcut.startsWith('Mod+') || TEXT_KEYS.test(shortcut)))) return undefined;
  return shortcut
    .replace('Mod+', 'CommandOrControl+')
    .replace('Arrow', '')
    .replace(/(?<=^|\+)\+$/, 'Plus');
}

/** The native menus for the page's commands. The page handles the keys itself, knowing whether text is being typed. */
export function menuTemplate(menus: Menu[], mac: boolean, run: (id: string) => void): Item[] {
  function item(entry: MenuEntry): Item {
    if (entry === 'separator') return SEPARATOR;
    // A single ampersand would mark the next letter as the item's key.
    const label = entry.label.replaceAll('&', '&&');
    if ('entries' in entry) return { label, submenu: entry.entries.map(item) };
    return {
      label,
      enabled: entry.enabled,
      ...(entry.checked !== undefined && { type: 'checkbox', checked: entry.checked }),
      accelerator: accelerator(entry.shortcut, mac),
      registerAccelerator: false,
      click(clicked) {
        // Electron has turned the tick over. Only the page knows whether it changes, and then sends new menus.
        if (entry.checked !== undefined) clicked.checked = entry.checked;
        run(entry.id);
      },
    };
  }
  const template = menus.map(({ label, entries }): Item => ({
    label: mac ? label : `&${label}`,
    submenu: [...entries.map(item), ...standardItems(label, mac)],
  }));
  return mac
    ? [{ role: 'appMenu' }, ...template.slice(0, -1), { role: 'windowMenu' }, ...template.slice(-1)]
    : template;
}
