import type { ComponentType } from 'react';
import { getState, messageOf, notify, type Slot } from '../store';
import type { Command, Feature, MenuName, Panel } from './types';

let features: Feature[] = [];

export function register(all: Feature[]): void {
  features = all;
}

export const allCommands = (): Command[] =>
  features.flatMap(({ commands = [] }) => (typeof commands === 'function' ? commands() : commands));

export const findCommand = (id: string): Command | undefined => allCommands().find((command) => command.id === id);

export const menuCommands = (menu: MenuName): Command[] =>
  allCommands()
    .filter((command) => command.menu === menu)
    .sort((a, b) => (a.group ?? 0) - (b.group ?? 0));

export const findDialog = (id: string): ComponentType | undefined =>
  features.find(({ dialogs }) => dialogs && Object.hasOwn(dialogs, id))?.dialogs?.[id];

export const panelsIn = (slot: Slot): Panel[] =>
  features
    .flatMap(({ panels = [] }) => panels)
    .filter((panel) => panel.slot === slot)
    .sort((a, b) => a.order - b.order);

export const isEnabled = (command: Command): boolean => command.enabled?.(getState()) ?? true;

export async function runCommand(which: string | Command): Promise<void> {
  const command = typeof which === 'string' ? findCommand(which) : which;
  if (!command || !isEnabled(command)) return;
  try {
    await command.run();
  } catch (error) {
    notify(messageOf(error), 'error');
  }
}
