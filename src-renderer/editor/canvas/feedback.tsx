import { Fragment, type ReactNode } from 'react';
import {
  boxAround,
  pathData,
  toPixel,
  visiblePart,
  type Pixel,
  type Region,
  type Viewport,
  type WorldPoint,
} from '../../../src-core/drawing';
import { getState, NOTHING_SELECTED, type Selection } from '../../state/store';
import { describePoint, describeStep, handleAt, inBox, pickAt, type Aim, type Offer, type Snap } from '../tools';
import { Highlight, rings } from './Highlight';
import { readoutAt } from './readout';

/** What the overlay shows: marks on the drawing, and a callout beside `at`. */
export interface Feedback {
  marks?: ReactNode;
  callout?: ReactNode;
  at?: Pixel;
  cursor?: string;
}

const SNAP_NAMES: Partial<Record<Snap['kind'], string>> = { midpoint: ', midpoint', member: ', on member' };

const hovered = ({ model, view }: Aim, selection: Selection, regions: Region[] = []) => (
  <Highlight className="hovered" model={model} view={view} selection={selection} regions={regions} />
);

function snapMark(view: Viewport, { point, kind, guides }: Snap) {
  const at = toPixel(view, point);
  return (
    <>
      <path className="guide" d={guides.map((guide) => pathData([toPixel(view, guide), at])).join('')} />
      <path className="mark" d={rings(view, [point], kind === 'node' || kind === 'midpoint' ? 6 : 3.5)} />
    </>
  );
}

/** The member that is about to be drawn. */
export const rubberBand = (view: Viewport, from: WorldPoint, to: WorldPoint) => (
  <path className="band" d={pathData([toPixel(view, from), toPixel(view, to)]) + rings(view, [from], 2)} />
);

export function whileTyping(view: Viewport, anchor: WorldPoint | null, to: WorldPoint): Feedback {
  const at = toPixel(view, to);
  return {
    marks: rubberBand(view, anchor ?? to, to),
    callout: anchor ? `${describeStep(anchor, to)}, to ${describePoint(to)}` : describePoint(to),
    at: visiblePart(view, at, at) ? at : [0, 0],
  };
}

export const whileDragging = ({ view, at }: Aim, snap: Snap & { text?: string }): Feedback => ({
  marks: snapMark(view, snap),
  callout: snap.text ?? describePoint(snap.point),
  at,
  cursor: 'move',
});

export function whileBoxing(aim: Aim, from: Pixel): Feedback {
  const { left, top, right, bottom } = boxAround([from, aim.at]);
  const className = aim.at[0] < from[0] ? 'box touching' : 'box';
  const marks = (
    <>
      {hovered(aim, inBox(aim.model, aim.view, from, aim.at))}
      <rect className={className} x={left} y={top} width={right - left} height={bottom - top} />
    </>
  );
  return { marks };
}

export const overValue = ({ outline }: Region): Feedback => ({
  marks: <path className="box" d={pathData(outline, true)} />,
  cursor: 'text',
});

export function whileSelecting(aim: Aim, regions: Region[]): Feedback {
  const [picked, readout, handle] = [pickAt(aim), readoutAt(getState(), aim), handleAt(aim)];
  const marks = (
    <>
      {picked && hovered(aim, picked.selection, regions)}
      {readout && <path className="mark" d={rings(aim.view, [readout.point], 3)} />}
    </>
  );
  const callout = readout && (
    <>
      <strong>{readout.title}</strong>
      <dl>
        {readout.rows.map(([name, value]) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
      </dl>
      {readout.note && <p>{readout.note}</p>}
      {handle && <p>Drag to curve it.</p>}
    </>
  );
  return { marks, callout, at: aim.at, cursor: handle ? 'grab' : picked && 'pointer' };
}

export function whileAiming(aim: Aim, offer: Offer | undefined, anchor: WorldPoint | null): Feedback {
  if (!offer) return { cursor: 'crosshair' };
  const { view, at } = aim;
  const { text, snap, member, marks: points } = offer;
  const marks = (
    <>
      {member !== undefined && hovered(aim, { ...NOTHING_SELECTED, members: [member] })}
      {anchor && snap && rubberBand(view, anchor, snap.point)}
      {snap && snapMark(view, snap)}
      {points && <path className="mark" d={rings(view, points, points.length > 2 ? 2.5 : 6)} />}
    </>
  );
  const snapped = getState().tool === 'member' && snap ? SNAP_NAMES[snap.kind] : undefined;
  return { marks, callout: text + (snapped ?? ''), at, cursor: 'crosshair' };
}
