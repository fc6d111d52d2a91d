import { expect, it, vi } from 'vitest';
import { menuTemplate } from '../../src-main/desktop/menu';

const command = (id, shortcut?) => ({ id, label: id, shortcut, enabled: true });
const menus = [
  { label: 'File', entries: [command('save', 'Mod+S'), { label: 'Open recent', entries: [command('A & B')] }] },
  { label: 'Edit', entries: [command('copy', 'Mod+C'), command('member', 'M'), command('zoom', 'Mod++')] },
  { label: 'Help', entries: [{ ...command('grid'), checked: true, enabled: false }] },
];
const keysOf = (menu) => menu.submenu.slice(0, 3).map(({ accelerator }) => accelerator);

it('shows shortcuts without taking the keys from the page', () => {
  const run = vi.fn();
  const [file, edit, help] = menuTemplate(menus, false, run);
  expect(file.submenu[0]).toMatchObject({ accelerator: 'CommandOrControl+S', registerAccelerator: false });
  expect(keysOf(edit)).toEqual(['CommandOrControl+C', 'M', 'CommandOrControl+Plus']);
  expect(help.submenu[0]).toMatchObject({ type: 'checkbox', checked: true, enabled: false });
  const [recent] = file.submenu[1].submenu;
  recent.click();
  expect([recent.label, run.mock.calls]).toEqual(['A && B', [['A & B']]]);
});

it('leaves typing and text editing working on macOS', () => {
  const template = menuTemplate(menus, true, vi.fn());
  expect(template.map(({ role, label }) => role ?? label)).toEqual(['appMenu', 'File', 'Edit', 'windowMenu', 'Help']);
  expect(keysOf(template[2])).toEqual([undefined, undefined, 'CommandOrControl+Plus']);
  expect(template[2].submenu.at(-1).submenu).toContainEqual({ role: 'paste' });
});

it.each([true, false])('leaves a tick as the page set it (%s), though Electron turns it over on a click', (checked) => {
  const run = vi.fn();
  const [view] = menuTemplate([{ label: 'View', entries: [{ ...command('dark'), checked }] }], false, run);
  const clicked = { checked: !checked };
  view.submenu[0].click(clicked);
  expect([clicked.checked, run.mock.calls]).toEqual([checked, [['dark']]]);
});
