import type * as z from 'zod';
import { rounded } from '../actions';
import { compact, DEFAULT_MATERIAL, NEW_MATERIALS, SUPPORT_KINDS, unlessEmpty } from '../editing';
import { hallSchema, type Edge, type Member, type Model } from '../model';
import { trimmed } from '../text';
import { checked, every, finished, HEADER, lamellae, rise, withAreaLoads } from './parts';

/** m, degrees and kN/m². */
export const tiedRoofSchema = hallSchema.omit({ length: true });

export type TiedRoofInputs = z.infer<typeof tiedRoofSchema>;

export const TIED_ROOF_DEFAULTS: TiedRoofInputs = {
  span: 15,
  eavesHeight: 4,
  pitch: 18,
  frameSpacing: 6,
  purlinSpacing: 1.2,
  railSpacing: 1.5,
  deadLoad: 0.5,
  snowLoad: 1.2,
  windLoad: 0.6,
};

/** A three-hinged roof with a steel tie, on columns fixed at the base. Braced eaves and ridge beams hold its joints. */
export function tiedFrame(inputs: TiedRoofInputs, material: string): Pick<Model, 'nodes' | 'supports' | 'members'> {
  const { span, eavesHeight, pitch } = inputs;
  const column = (id: string, from: string, to: string, outer: Edge): Member =>
    compact({
      ...{ id, from, to, section: 'Column', material },
      ends: { end: 'hinge' },
      restraints: unlessEmpty({ [outer]: every(inputs.railSpacing) }),
    });
  const ends = { start: 'hinge', end: 'hinge' } as const;
  const restraints = { top: every(inputs.purlinSpacing) };
  return {
    nodes: [
      { id: 'A', x: 0, y: 0 },
      { id: 'B', x: 0, y: eavesHeight, lateral: 'fork' },
      { id: 'C', x: span / 2, y: rounded(eavesHeight + rise(span / 2, pitch)), lateral: 'fork' },
      { id: 'D', x: span, y: eavesHeight, lateral: 'fork' },
      { id: 'E', x: span, y: 0 },
    ],
    supports: ['A', 'E'].map((node) => ({ node, ...SUPPORT_KINDS.fixed })),
    members: [
      column('C1', 'A', 'B', 'top'),
      { id: 'R1', from: 'B', to: 'C', section: 'Rafter', material, ends, restraints },
      { id: 'R2', from: 'C', to: 'D', section: 'Rafter', material, ends, restraints },
      column('C2', 'E', 'D', 'bottom'),
      { id: 'Tie', from: 'B', to: 'D', section: 'Rod', material: 'Steel', ends, tensionOnly: true },
    ],
  };
}

export function tiedRoof(given: Partial<TiedRoofInputs> = {}): Model {
  const inputs = checked(tiedRoofSchema, { ...TIED_ROOF_DEFAULTS, ...given });
  const frame: Model = {
    ...HEADER,
    title: `Tied roof, ${trimmed(inputs.span)} m`,
    materials: [NEW_MATERIALS.elastic],
    sections: [
      { id: 'Rafter', shape: 'rectangle', b: 165, h: lamellae(inputs.span / 26) },
      { id: 'Column', shape: 'rectangle', b: 165, h: lamellae(inputs.eavesHeight / 10) },
      { id: 'Rod', shape: 'circle', d: 36 },
    ],
    ...tiedFrame(inputs, DEFAULT_MATERIAL),
    loadCases: [],
  };
  return finished(withAreaLoads(frame, inputs, ['R1', 'R2'], ['C1', 'C2']));
}
