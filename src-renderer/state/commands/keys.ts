import { getState } from '../store';
import { allCommands, isEnabled, runCommand } from './registry';
import type { Command } from './types';

const isMac = (): boolean => navigator.userAgent.includes('Macintosh');

export const shortcutsOf = ({ shortcut = [] }: Command): string[] => [shortcut].flat();

export function shortcutText(command: Command): string | undefined {
  const text = shortcutsOf(command).at(0)?.replace('Escape', 'Esc');
  return isMac()
    ? text?.replace('Mod+', '⌘').replace('Shift+', '⇧').replace('Alt+', '⌥')
    : text?.replace('Mod', 'Ctrl');
}

function matches(shortcut: string, event: KeyboardEvent): boolean {
  const parts = shortcut.split(/\+(?=.)/);
  const key = parts[parts.length - 1];
  // Which signs and digits need Shift depends on the keyboard's layout.
  const shiftCounts = /^[a-z]/i.test(key);
  return (
    event.key.toLowerCase() === key.toLowerCase() &&
    parts.includes('Mod') === (event.ctrlKey || event.metaKey) &&
    parts.includes('Alt') === event.altKey &&
    (!shiftCounts || parts.includes('Shift') === event.shiftKey)
  );
}

const within = (target: EventTarget | null, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;

const isTyping = (target: EventTarget | null): boolean =>
  within(target, 'input:not([type=checkbox], [type=radio]), textarea, [contenteditable]');

/** A view keeps a key for itself by calling `preventDefault`. */
export function handleShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || getState().dialog || within(event.target, '[role=menu], [role=dialog]')) return;
  const bare = !event.ctrlKey && !event.metaKey;
  const typing = isTyping(event.target) || (bare && within(event.target, 'select'));
  const command = allCommands().find(
    (candidate) =>
      shortcutsOf(candidate).some((shortcut) => matches(shortcut, event)) &&
      (!typing || (candidate.whileTyping ?? candidate.menu === 'File')) &&
      isEnabled(candidate),
  );
  if (!command) return;
  event.preventDefault();
  // A field commits its text when it loses the focus, and Save must see that value.
  if (typing && event.target instanceof HTMLElement) event.target.blur();
  void runCommand(command);
}
