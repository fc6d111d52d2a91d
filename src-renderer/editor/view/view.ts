import { create } from 'zustand';
import {
  clamp,
  fits,
  fitView,
  viewWithin,
  type Box,
  type Pixel,
  type Size,
  type Viewport,
} from '../../../src-core/drawing';
import { nodesOf } from '../../../src-core/editing';
import { getState, useStore, type AppState } from '../../state/store';
import { sceneOf } from './scene';

/** px per m. */
const [LEAST_SCALE, MOST_SCALE] = [0.05, 4000];
const PADDING: Box = { left: 36, top: 12, right: 28, bottom: 10 };
/** A larger frame is not measured again after each change. */
const KEPT_IN_VIEW = 500;

/** `following` holds until the user pans, zooms or drags; so long, the view keeps all of the drawing in sight. */
export const useView = create<{ view: Viewport; following: boolean }>(() => ({
  view: { width: 0, height: 0, scale: 40, origin: [0, 0] },
  following: true,
}));

export const getView = (): Viewport => useView.getState().view;

/** Room for a frame of 20 × 8 m. */
function blankView({ width, height }: Size): Viewport {
  const scale = Math.max(Math.min((width - 200) / 20, (height - 170) / 7), 5);
  return { width, height, scale, origin: [Math.round((width - 20 * scale) / 2), Math.round(height - 110)] };
}

export function fit(size: Size = getView()): void {
  if (size.width === 0) return;
  const scene = sceneOf(getState());
  const view = scene.model.nodes.length < 2 ? blankView(size) : fitView(scene, size, PADDING);
  useView.setState({ view, following: true });
}

export function zoomToSelection(): void {
  const { model, selection } = getState();
  const [view, chosen] = [getView(), nodesOf(model, selection)];
  const nodes = model.nodes.filter(({ id }) => chosen.has(id));
  const [across, down] = [view.width / 4, view.height / 4];
  const margins = { left: across, top: down, right: across, bottom: down };
  useView.setState({ view: viewWithin({ model: { ...model, nodes } }, view, margins), following: false });
}

export function resize({ width, height }: Size): void {
  const { view, following } = useView.getState();
  if (width === 0 || height === 0 || (width === view.width && height === view.height)) return;
  // Guidance comes and goes below the drawing, which must not move under a tool that is being aimed.
  const aiming = getState().tool !== 'select' && width === view.width;
  if (following && !aiming) fit({ width, height });
  else useView.setState({ view: { ...view, width, height } });
}

export function panBy([dx, dy]: Pixel): void {
  const view = getView();
  useView.setState({ view: { ...view, origin: [view.origin[0] + dx, view.origin[1] + dy] }, following: false });
}

export function zoomBy(factor: number, about?: Pixel): void {
  const view = getView();
  const [x, y] = about ?? [view.width / 2, view.height / 2];
  const scale = clamp(view.scale * factor, Math.min(LEAST_SCALE, view.scale), Math.max(MOST_SCALE, view.scale));
  const ratio = scale / view.scale;
  const origin: Pixel = [x + (view.origin[0] - x) * ratio, y + (view.origin[1] - y) * ratio];
  useView.setState({ view: { ...view, scale, origin }, following: false });
}

/** Fits the view if part of the drawing has left it. */
export function reveal(): void {
  const scene = sceneOf(getState());
  if (scene.model.nodes.length > 1 && getView().width > 0 && !fits(scene, getView())) fit();
}

function follow(state: AppState, before: AppState): void {
  if (state.opened !== before.opened) {
    useView.setState({ following: true });
    return fit();
  }
  if (!useView.getState().following) return;
  if (state.gesture) return useView.setState({ following: false });
  // The drawing must not move under a tool that is being aimed.
  if (state.tool !== 'select' || state.results.stale || state.model.members.length > KEPT_IN_VIEW) return;
  if (!before.results.model) fit();
  else if (state.results !== before.results || state.display !== before.display || state.tool !== before.tool) reveal();
}

export function startFollowing(): void {
  // After the other subscribers, so that the solver neither waits for a drawing nor stops if one fails.
  useStore.subscribe((state, before) => queueMicrotask(() => follow(state, before)));
}

/** The first of 1, 5, 10, 50 and so on, in m, that is at least so many px long. */
export function roundStep(scale: number, pixels: number, mantissas = [1, 5, 10]): number {
  const power = 10 ** Math.floor(Math.log10(pixels / scale));
  return (mantissas.find((mantissa) => mantissa * power * scale >= pixels) ?? 10) * power;
}

export const gridStep = ({ scale }: Viewport): number => Math.max(roundStep(scale, 9), 0.001);
