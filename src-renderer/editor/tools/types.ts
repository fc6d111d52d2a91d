import type { LucideIcon } from 'lucide-react';
import type { Pixel, Region, Viewport, WorldPoint } from '../../../src-core/drawing';
import type { Edit } from '../../../src-core/editing';
import type { Model } from '../../../src-core/model';
import type { Selection } from '../../state/store';
import type { Snap } from './snap';

/** The pointer on the drawing. */
export interface Aim {
  model: Model;
  view: Viewport;
  at: Pixel;
  /** What is drawn under it. */
  region: Region | undefined;
  /** Shift or Ctrl: add to the selection. */
  adding: boolean;
  /** Alt: do not snap. */
  free: boolean;
}

/** What a click would do. It is shown under the pointer first. */
export interface Offer {
  text: string;
  snap?: Snap;
  member?: string;
  marks?: WorldPoint[];
  run: () => void;
}

export interface Tool {
  label: string;
  shortcut: string;
  icon: LucideIcon;
  hint: string;
  offer?: (aim: Aim) => Offer | undefined;
  /** The same for what is selected, which is how the keyboard uses the tool. */
  onSelection?: { applies: (selection: Selection) => boolean; edit: (model: Model, selection: Selection) => Edit };
}
