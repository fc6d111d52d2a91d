import { drawFitted, LIGHT, type Drawing, type Palette } from '../../../src-core/drawing';
import { getState } from '../../state/store';
import { captionOf, sceneOf } from './scene';

const PAGE = { width: 1200, height: 700 };

/** What the canvas shows, whole and with its caption, for export. */
export function currentDrawing(palette: Palette = LIGHT): Drawing {
  const state = getState();
  const { stale, design, designStale, designPreview } = state.results;
  if (stale || (design && (designStale || designPreview)))
    throw new Error('The results are not up to date yet. Try again in a moment.');
  return drawFitted({ ...sceneOf(state), caption: captionOf(state) }, PAGE, palette);
}
