import type { KeyboardEvent } from 'react';
import { DOWN, LEFT, RIGHT, scaled, UP, type Pixel } from '../../../src-core/drawing';
import { translate } from '../../../src-core/editing';
import { applyEdit, getState } from '../../state/store';
import { appliesToSelection, applyToSelection, endChain } from '../tools';
import { getView, gridStep, panBy } from '../view';
import { usePointer } from './pointer';

const ARROWS = new Map<string, Pixel>([
  ['ArrowLeft', LEFT],
  ['ArrowRight', RIGHT],
  ['ArrowUp', UP],
  ['ArrowDown', DOWN],
]);

function nudge(direction: Pixel, fine: boolean): void {
  const { model, selection } = getState();
  if (selection.nodes.length + selection.members.length === 0) return panBy(scaled(direction, fine ? -12 : -60));
  const [dx, dy] = scaled(direction, gridStep(getView()) / (fine ? 10 : 1));
  applyEdit('move', translate(model, selection, dx, -dy));
}

/** The keys that act only while the drawing itself has the focus. */
export const keyHandlers = {
  onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || event.ctrlKey || event.metaKey || event.altKey) return;
    const direction = ARROWS.get(event.key);
    if (direction) nudge(direction, event.shiftKey);
    else if (event.key === ' ') usePointer.setState({ grabbing: true });
    else if (event.key === 'Enter' && appliesToSelection(getState())) applyToSelection();
    else if (event.key === 'Enter') endChain();
    else return;
    event.preventDefault();
  },
  onKeyUp(event: KeyboardEvent): void {
    if (event.key === ' ') usePointer.setState({ grabbing: false });
  },
  onBlur: () => usePointer.setState({ grabbing: false }),
};
