import { SAME_LINE, type LoadField, type Subject } from '../../../src-core/drawing';
import { moveNodes, updateLoad, type Edit } from '../../../src-core/editing';
import type { Load, Model } from '../../../src-core/model';

/** A number on the drawing that can be typed over. */
export interface EditableValue {
  name: string;
  value: number;
  unit: string;
  /** The edit, or why the value will not do. */
  change: (value: number) => Edit | string;
}

const UNITS: Record<LoadField, string> = {
  q: 'kN/m',
  qEnd: 'kN/m',
  force: 'kN',
  fx: 'kN',
  fy: 'kN',
  m: 'kNm',
  Mz: 'kNm',
  T: 'kNm',
  ux: 'mm',
  uy: 'mm',
  rotation: 'rad',
  strain: '‰',
};

/** As on the drawing, a force is measured along its arrow: a minus sign turns it round. */
function loadValue(model: Model, { loadCase, index, field }: Extract<Subject, { kind: 'load' }>) {
  const load = model.loadCases.find(({ id }) => id === loadCase)?.loads.at(index);
  if (!load || !field) return undefined;
  const stored = (load as Partial<Record<LoadField, number>>)[field] ?? 0;
  const factor = field === 'strain' ? 1e-3 : field === 'Mz' || field === 'T' ? 1 : Math.sign(stored || -1);
  const change = (value: number): Edit | string => {
    if (Math.abs(value) > (field === 'strain' ? 1000 : 1e9)) return 'That is too large.';
    return updateLoad(model, { loadCase, index }, {
      ...load,
      [field]: Number((value * factor).toPrecision(14)) + 0,
    } as Load);
  };
  return { name: 'Load', value: stored / factor, unit: UNITS[field], change };
}

/** All that lies beyond the dimension moves with its far end. An overall dimension stretches what is within it. */
function dimensionValue(model: Model, { axis, from, to, overall }: Extract<Subject, { kind: 'dimension' }>) {
  const change = (value: number): Edit | string => {
    if (value < 0.002 || value > 1e5) return 'Give a length from 0.002 to 100 000 m.';
    const moved = (old: number): number => from + (overall ? ((old - from) * value) / (to - from) : old - to + value);
    const beyond = model.nodes.filter((node) => node[axis] > from + SAME_LINE);
    return moveNodes(model, new Map(beyond.map((node) => [node.id, { ...node, [axis]: moved(node[axis]) }])));
  };
  return { name: 'Dimension', value: to - from, unit: 'm', change };
}

export function editableValue(model: Model, subject: Subject): EditableValue | undefined {
  if (subject.kind === 'load') return loadValue(model, subject);
  return subject.kind === 'dimension' ? dimensionValue(model, subject) : undefined;
}
