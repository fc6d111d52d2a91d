import { SAME_LINE, type Subject } from '../../../src-core/drawing';
import { bendMembers, loadAt, moveNodes, riseWithRadius, updateLoad, type Edit } from '../../../src-core/editing';
import { partOf, withSize, type Model } from '../../../src-core/model';
import { keepShape } from '../../../src-core/templates';
import { segmentsOf } from '../view';

/** A number on the drawing that can be typed over. */
export interface EditableValue {
  name: string;
  value: number;
  unit: string;
  /** Which way a load acts with that value typed: as it did, unless a minus sign turns it round. */
  direction?: (value: number) => string;
  /** The edit, or why the value will not do. */
  change: (value: number) => Edit | string;
}

function loadValue(model: Model, { loadCase, index, field }: Extract<Subject, { kind: 'load' }>) {
  const load = loadAt(model, { loadCase, index });
  if (!load || !field) return undefined;
  const { size, unit } = partOf(load, field);
  const change = (value: number): Edit | string => {
    if (Math.abs(value) > (field === 'strain' ? 1000 : 1e9)) return 'That is too large.';
    return updateLoad(model, { loadCase, index }, withSize(load, field, value));
  };
  const direction = (value: number): string => partOf(withSize(load, field, value || 1), field).sense;
  return { name: 'Load', value: size, unit, direction, change };
}

/** All that lies beyond the dimension moves with its far end. An overall dimension stretches what is within it. */
function dimensionValue(model: Model, { axis, from, to, overall }: Extract<Subject, { kind: 'dimension' }>) {
  const change = (value: number): Edit | string => {
    if (value < 0.002 || value > 1e5) return 'Give a length from 0.002 to 100 000 m.';
    const moved = (old: number): number => from + (overall ? ((old - from) * value) / (to - from) : old - to + value);
    const beyond = model.nodes.filter((node) => node[axis] > from + SAME_LINE);
    return keepShape(
      model,
      moveNodes(model, new Map(beyond.map((node) => [node.id, { ...node, [axis]: moved(node[axis]) }]))),
    );
  };
  return { name: 'Dimension', value: to - from, unit: 'm', change };
}

/** The arc stays on its side, unless a minus sign turns it over. */
function arcValue(model: Model, { kind, member: id }: Extract<Subject, { kind: 'rise' | 'radius' }>) {
  const segment = segmentsOf(model).get(id);
  if (!segment?.line.curvature) return undefined;
  const { member, line } = segment;
  const change = (value: number): Edit | string => {
    const rise = kind === 'rise' ? value * Math.sign(line.curvature) : riseWithRadius(model, member, value);
    if (typeof rise === 'string') return rise;
    const bent = bendMembers(model, new Map([[id, rise]]));
    return bent.model === model ? bent.notices[0] : bent;
  };
  const [name, value] = kind === 'rise' ? ['Rise', member.rise ?? 0] : ['Radius', 1 / line.curvature];
  return { name, value: Math.abs(value), unit: 'm', change };
}

export function editableValue(model: Model, subject: Subject): EditableValue | undefined {
  if (subject.kind === 'load') return loadValue(model, subject);
  if (subject.kind === 'rise' || subject.kind === 'radius') return arcValue(model, subject);
  return subject.kind === 'dimension' ? dimensionValue(model, subject) : undefined;
}
