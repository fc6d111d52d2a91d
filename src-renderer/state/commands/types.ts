import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { AppState, Slot } from '../store';

export const MENUS = ['File', 'Edit', 'View', 'Draw', 'Model', 'Results', 'Help'] as const;
export type MenuName = (typeof MENUS)[number];

/** Something the user can do, from a menu, a key, a toolbar or the palette. */
export interface Command {
  id: string;
  label: string;
  /** Left out, the command is only in the palette. */
  menu?: MenuName;
  submenu?: string;
  /** Groups are sorted by number, with a line between them. */
  group?: number;
  /** Such as `Mod+Shift+S` or `M`. Mod is ⌘ on a Mac and Ctrl elsewhere. The first is the one shown. */
  shortcut?: string | string[];
  /** The shortcut also acts while text is being typed. True of the File menu if left out. */
  whileTyping?: boolean;
  icon?: LucideIcon;
  enabled?: (state: AppState) => boolean;
  checked?: (state: AppState) => boolean;
  /** What it throws, or rejects with, is shown as a notice. */
  run: () => unknown;
}

export interface Panel {
  id: string;
  label: string;
  slot: Slot;
  order: number;
  component: ComponentType;
}

/** What a folder adds to the app, from its `feature.ts`; the shell lists them all. Components may be `lazy`. */
export interface Feature {
  commands?: Command[] | (() => Command[]);
  /** Shown by `openDialog(id)`. */
  dialogs?: Record<string, ComponentType>;
  panels?: Panel[];
  /** Awaited at launch. If no feature has opened a model by then, the app opens the hall. */
  start?: () => unknown;
}
