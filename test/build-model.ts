// Small models for the calculation tests. Unless a test says otherwise: first order, no shear deformation, and one
// medium-term ultimate combination U of the load case L.

export const E = 10_000;
const G = 600;
export const PIN = { x: 'fixed', y: 'fixed' };
export const ROLLER = { y: 'fixed' };
export const CLAMP = { x: 'fixed', y: 'fixed', rotation: 'fixed' };
export const HINGES = { ends: { start: 'hinge', end: 'hinge' } };
export const BRACED = { restraints: { top: 'continuous', bottom: 'continuous' } };
export const SECOND_ORDER = { order: 2, stiffness: 'mean', imperfections: 'none' };

/** `nodes` and `supports` are keyed by node. A member is named by its two nodes: `AB`, or `A-B`. */
export function frame({
  nodes,
  supports,
  members,
  loads = [],
  section = {},
  material = 'Elastic',
  analysis = {},
  ...rest
}) {
  const entries = Array.isArray(members) ? members.map((id) => [id, {}]) : Object.entries(members);
  return {
    format: 'kingpost',
    version: 1,
    analysis: { shearDeformation: false, ...analysis },
    nodes: Object.entries(nodes).map(([id, [x, y = 0]]) => ({ id, x, y })),
    supports: Object.entries(supports).map(([node, support]) => ({ node, ...support })),
    members: entries.map(([id, extra]) => {
      const [from, to] = id.includes('-') ? id.split('-') : id;
      return { id, from, to, section: 'S', material, ...extra };
    }),
    loadCases: [{ id: 'L', action: 'imposed', loads }],
    ...(!rest.loadCases && { combinations: [{ id: 'U', limitState: 'ultimate', factors: { L: 1 } }] }),
    ...rest,
    materials: [{ id: 'Elastic', kind: 'elastic', E, G }, ...(rest.materials ?? [])],
    sections: [
      { id: 'S', ...(section.shape ? section : { shape: 'rectangle', b: 100, h: 300, ...section }) },
      ...(rest.sections ?? []),
    ],
  };
}

/** A simple span AB. */
export const beam = (span, { member = {}, ...rest } = {}) =>
  frame({ nodes: { A: [0], B: [span] }, supports: { A: PIN, B: ROLLER }, members: { AB: member }, ...rest });

export const down = (member, q, extra = {}) => ({ type: 'line', member, direction: 'y', q: -q, ...extra });
export const pointDown = (member, force, at) => ({ type: 'point', member, direction: 'y', force: -force, at });
export const atNode = (node, forces) => ({ type: 'node', node, ...forces });

/** kNm² and kN of the default section and material. */
export const EI = (E * 1e3 * 0.1 * 0.3 ** 3) / 12;
export const EA = E * 1e3 * 0.03;
export const GA = (G * 1e3 * 0.03) / 1.2;

export const byId = (items, id) => items.find((item) => (item.id ?? item.node) === id);

export function checkOf(result, member, id) {
  const { checks, comparisons } = byId(result.members, member);
  return byId([...checks, ...comparisons], id);
}

export const warningCodes = ({ warnings }) => warnings.map(({ code }) => code);
