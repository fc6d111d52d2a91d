import { create } from 'zustand';
import type { OutOfPlaneShape } from '../../../src-core/stability';
import { showPanel } from './store';

interface HallSettings {
  colouring: 'timber' | 'utilisation';
  buckling: boolean;
  /** Whose buckling is shown: the whole frame's, or the selected member's. */
  scope: 'frame' | 'member';
  /** For the whole frame, what the joints that state no hold are taken as. */
  assumed: 'forks' | 'free';
  /** With `lowest`, the loading that has the lowest critical factor. */
  loading: OutOfPlaneShape['loading'] | 'lowest';
}

/** Kept while another view is in front. */
export const useHallSettings = create<HallSettings>(() => ({
  colouring: 'timber',
  buckling: false,
  scope: 'frame',
  assumed: 'forks',
  loading: 'lowest',
}));

export function showMemberBuckling(): void {
  useHallSettings.setState({ buckling: true, scope: 'member' });
  showPanel('main', 'hall3d');
}

export function showFrameBuckling(assumed: HallSettings['assumed']): void {
  useHallSettings.setState({ buckling: true, scope: 'frame', assumed });
  showPanel('main', 'hall3d');
}
