import * as z from 'zod';
import { rounded } from '../actions';
import { compact, DEFAULT_MATERIAL, SUPPORT_KINDS, unlessEmpty } from '../editing';
import { areaLoad, dimension, type Load, type LoadCase, type Member, type Model } from '../model';
import { trimmed } from '../text';
import { checked, every, finished, HEADER, lamellae, letter } from './parts';

/** m and kN/m. */
export const beamSchema = z.strictObject({
  spans: z.array(dimension).min(1).max(50),
  leftOverhang: dimension.optional(),
  rightOverhang: dimension.optional(),
  /** Of the joists or purlins that hold the top edge. */
  joistSpacing: dimension.optional(),
  deadLoad: areaLoad,
  imposedLoad: areaLoad,
});

export type BeamInputs = z.infer<typeof beamSchema>;

export const BEAM_DEFAULTS: BeamInputs = { spans: [6, 6], joistSpacing: 0.6, deadLoad: 3, imposedLoad: 6 };

/** A glulam beam on a pin and rollers, with self-weight and an imposed load on any of its spans. */
export function continuousBeam(given: Partial<BeamInputs> = {}): Model {
  const inputs = checked(beamSchema, { ...BEAM_DEFAULTS, ...given });
  const { spans, leftOverhang, rightOverhang } = inputs;
  const lengths = [leftOverhang ?? [], spans, rightOverhang ?? []].flat();
  let x = 0;
  const nodes = [0, ...lengths].map((length, i) => ({ id: letter(i), x: rounded((x += length)), y: 0 }));
  const members = lengths.map((_, i): Member =>
    compact({
      id: `B${i + 1}`,
      from: nodes[i].id,
      to: nodes[i + 1].id,
      section: 'Beam',
      material: DEFAULT_MATERIAL,
      restraints: unlessEmpty({ top: every(inputs.joistSpacing) }),
    }),
  );
  const downwards = (q: number): Load[] =>
    q === 0 ? [] : members.map(({ id }) => ({ type: 'line', member: id, direction: 'y', q: -q }));
  const loadCases: LoadCase[] = [{ id: 'G', action: 'permanent', selfWeight: true, loads: downwards(inputs.deadLoad) }];
  if (inputs.imposedLoad > 0) {
    loadCases.push({ id: 'Q', action: 'imposed', category: 'A', pattern: true, loads: downwards(inputs.imposedLoad) });
  }
  const first = leftOverhang ? 1 : 0;
  const longest = Math.max(...spans, 3 * (leftOverhang ?? 0), 3 * (rightOverhang ?? 0));
  return finished({
    ...HEADER,
    title: `${spans.length > 1 ? 'Continuous beam' : 'Beam'}, ${spans.map((span) => trimmed(span)).join(' + ')} m`,
    sections: [{ id: 'Beam', shape: 'rectangle', b: 140, h: lamellae(longest / 16) }],
    nodes,
    supports: nodes
      .slice(first, first + spans.length + 1)
      .map(({ id }, i) => ({ node: id, ...SUPPORT_KINDS[i === 0 ? 'pinned' : 'roller'] })),
    members,
    loadCases,
  });
}
