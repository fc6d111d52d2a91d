import type { PointerEvent } from 'react';
import { create } from 'zustand';
import { distance, minus, type Pixel, type Region, type WorldPoint } from '../../../src-core/drawing';
import { cancelGesture, getState, showPanel } from '../../state/store';
import {
  endChain,
  ensureSelected,
  handleAt,
  pickAt,
  selectAt,
  selectBox,
  snap,
  startBend,
  startDrag,
  TOOLS,
  typedPoint,
  useChain,
  type Aim,
  type Drag,
} from '../tools';
import { getView, isEditable, panBy, regionAt } from '../view';

/** A press that moves less than this, in px, is a click. */
const SLACK = 4;

interface PointerState {
  /** Where it is; null off the drawing. */
  at: Pixel | null;
  free: boolean;
  /** The space bar is down. */
  grabbing: boolean;
  activity: { kind: 'pan' } | { kind: 'box'; from: Pixel } | { kind: 'drag'; snap: ReturnType<Drag['move']> } | null;
  editing: Region | null;
  menuAt: Pixel | null;
}

export const usePointer = create<PointerState>(() => ({
  at: null,
  free: false,
  grabbing: false,
  activity: null,
  editing: null,
  menuAt: null,
}));

let press: { aim: Aim; button: number; last: Pixel; drag?: Drag } | null = null;

export function positionIn(element: Element, { clientX, clientY }: { clientX: number; clientY: number }): Pixel {
  const { left, top } = element.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

export function aimAt(at: Pixel, regions: Region[], free = false, adding = false): Aim {
  return { model: getState().model, view: getView(), at, region: regionAt(regions, at), adding, free };
}

/** The point that has been typed. A bare length runs towards the pointer. */
export function typedTarget(): WorldPoint | undefined {
  const { at, free } = usePointer.getState();
  const { anchor, typed } = useChain.getState();
  const pointer = at && anchor && snap(getState().model, getView(), at, { free, also: [anchor] }).point;
  return typedPoint(typed, anchor, pointer);
}

/** A value is typed over with any tool but the one that draws, where its label would be in the way. */
export function editableAt(aim: Aim): Region | undefined {
  const { region, adding } = aim;
  if (!region || adding || !isEditable(region.subject) || getState().tool === 'member') return undefined;
  return pickAt({ ...aim, region: undefined }) ? undefined : region;
}

const isOnTag = (aim: Aim): boolean => aim.region?.subject.kind === 'check' && !pickAt({ ...aim, region: undefined });

function click(aim: Aim): void {
  const { tool } = getState();
  const editing = editableAt(aim);
  if (tool === 'select' && editing?.subject.kind !== 'dimension') selectAt(aim);
  if (editing) usePointer.setState({ editing });
  else if (tool === 'select' && !aim.adding && isOnTag(aim)) showPanel('side', 'checks');
  else TOOLS[tool].offer?.(aim)?.run();
}

function rightClick(aim: Aim): void {
  if (useChain.getState().anchor) return endChain();
  const picked = pickAt(aim);
  if (picked) ensureSelected(picked);
  usePointer.setState({ menuAt: aim.at });
}

function beginActivity(current: NonNullable<typeof press>): void {
  const { aim, button } = current;
  if (button !== 0 || usePointer.getState().grabbing) return usePointer.setState({ activity: { kind: 'pan' } });
  if (getState().tool !== 'select') return;
  const bent = handleAt(aim);
  if (bent) return void (current.drag = startBend(aim, bent));
  const picked = pickAt(aim);
  if (!picked?.handle) return usePointer.setState({ activity: { kind: 'box', from: aim.at } });
  ensureSelected(picked, aim.adding);
  current.drag = startDrag(aim, picked.handle);
}

/** Gives up a drag or a box; false if there was none. */
export function abandonPress(): boolean {
  const active = usePointer.getState().activity !== null;
  press = null;
  cancelGesture();
  usePointer.setState({ activity: null });
  return active;
}

export function pointerHandlers(regions: Region[]) {
  const aimOf = (event: PointerEvent): Aim =>
    aimAt(
      positionIn(event.currentTarget, event),
      regions,
      event.altKey,
      event.shiftKey || event.ctrlKey || event.metaKey,
    );
  return {
    onPointerDown(event: PointerEvent<SVGSVGElement>): void {
      if (press) return;
      // Taking the focus commits any field that is being typed in, before the model is read.
      event.currentTarget.parentElement?.focus({ preventScroll: true });
      event.currentTarget.setPointerCapture(event.pointerId);
      const aim = aimOf(event);
      press = { aim, button: event.button, last: aim.at };
    },
    onPointerMove(event: PointerEvent): void {
      const aim = aimOf(event);
      const idle = press && !press.drag && !usePointer.getState().activity;
      if (press && idle && distance(aim.at, press.aim.at) > SLACK) beginActivity(press);
      if (press?.drag) usePointer.setState({ activity: { kind: 'drag', snap: press.drag.move(aim) } });
      if (press && usePointer.getState().activity?.kind === 'pan') {
        panBy(minus(aim.at, press.last));
        press.last = aim.at;
      }
      usePointer.setState({ at: aim.at, free: aim.free });
    },
    onPointerUp(event: PointerEvent): void {
      if (!press) return;
      const [{ aim: start, button, drag }, aim, { activity, grabbing }] = [press, aimOf(event), usePointer.getState()];
      press = null;
      usePointer.setState({ activity: null, at: aim.at });
      if (drag) drag.drop();
      else if (activity?.kind === 'box') selectBox(start, aim.at);
      else if (!activity && !grabbing && button === 0) click(aim);
      else if (!activity && button === 2) rightClick(aim);
    },
    onPointerCancel: abandonPress,
    onPointerLeave: () => usePointer.setState({ at: null }),
  };
}
