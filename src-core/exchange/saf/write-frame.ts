import { tidy, type Point } from '../../editing';
import { arcsOf, byId, MEMBER_ENDS, type Support } from '../../model';
import type { Fixity } from './fixity';
import type { Cell } from './sheets';
import { STUB_LAYER } from './words';
import type { SectionWriter } from './write-sections';
import type { Writing } from './writing';

// The frame stands in XZ. Every member's local y is global Y, so its local z is its normal, and a turn about Y is clockwise.

/** A support in the file, and the angle in radians from its axes there to those in the model. */
export interface WrittenSupport {
  name: string;
  turn: number;
}

const addNode = (out: Writing, Name: string, { x, y }: Point): string =>
  out.add('StructuralPointConnection', { Name, 'Coordinate X [m]': x, 'Coordinate Y [m]': 0, 'Coordinate Z [m]': y });

function addMember(out: Writing, Name: string, nodes: string[], cells: Record<string, Cell>): string {
  const shape = nodes.length === 3 ? 'Circular Arc' : 'Line';
  const eccentricities = ['Y', 'Z'].flatMap((axis) =>
    ['Beg', 'End'].map((end) => [`Analysis ${axis} Eccentricity of ${end} Node [mm]`, 0]),
  );
  return out.add('StructuralCurveMember', {
    Name,
    Type: 'General',
    Nodes: nodes.join(';'),
    Segments: shape,
    'Begin node': nodes[0],
    'End node': nodes.at(-1),
    'Geometrical shape': shape,
    LCS: 'Y by vector',
    'LCS Rotation [deg]': 0,
    'Coordinate X [m]': 0,
    'Coordinate Y [m]': 1,
    'Coordinate Z [m]': 0,
    'System line': 'Centre',
    ...Object.fromEntries(eccentricities),
    'Behaviour in analysis': 'Standard',
    ...cells,
  });
}

/** Rigid in all that is out of the plane. */
function fixities(x: Fixity, z: Fixity, turn: Fixity): Record<string, Cell> {
  const word = (fixity: Fixity): string =>
    fixity === 'fixed' ? 'Rigid' : fixity === 'free' || !fixity ? 'Free' : 'Flexible';
  const spring = (fixity: Fixity): Cell => (typeof fixity === 'number' && fixity ? fixity / 1000 : null);
  return {
    ...{ ux: word(x), uy: 'Rigid', uz: word(z), fix: 'Rigid', fiy: word(turn), fiz: 'Rigid' },
    ...{ 'Stiffness X [MN/m]': spring(x), 'Stiffness Z [MN/m]': spring(z), 'Stiffness Fiy [MNm/rad]': spring(turn) },
  };
}

export function writeMembers(out: Writing, writer: SectionWriter): void {
  const { model } = out;
  const [arcs, sections] = [arcsOf(model), byId(model.sections)];
  for (const node of model.nodes) addNode(out, out.name('nodes', node.id), node);
  for (const member of model.members) {
    const Member = out.name('members', member.id);
    const [arc, section] = [arcs.get(member.id), sections.get(member.section)];
    const crown = arc ? [addNode(out, out.fresh('nodes', `${Member} middle`), arc.pointAt(arc.length / 2))] : [];
    addMember(out, Member, [out.name('nodes', member.from), ...crown, out.name('nodes', member.to)], {
      ...(section && writer.cellsFor(member, section)),
      ...(member.tensionOnly && { 'Behaviour in analysis': 'Tension only' }),
    });
    for (const end of MEMBER_ENDS) {
      const joint = member.ends?.[end] ?? 'rigid';
      if (joint === 'rigid') continue;
      const held = fixities('fixed', 'fixed', joint === 'hinge' ? 'free' : joint);
      out.add('RelConnectsStructuralMember', { Member, Position: end === 'start' ? 'Begin' : 'End', ...held }, 'H');
    }
  }
}

/** In SAF only a support on a member can be turned. An unloaded stub that sticks out from the node changes no force. */
function addStub(out: Writing, writer: SectionWriter, { node, angle = 0 }: Support, at: Point): Record<string, Cell> {
  const name = out.name('nodes', node);
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((angle * Math.PI) / 180));
  const tip = addNode(out, out.fresh('nodes', `${name} direction`), { x: tidy(at.x + cos), y: tidy(at.y + sin) });
  const cells = { 'Cross section': writer.weightless(), Layer: STUB_LAYER };
  out.notes.add('Turned supports stand on a weightless stub of 1 m, which gives their direction', name);
  return {
    'Boundary condition': 'On beam',
    Member: addMember(out, out.fresh('members', `${name} direction`), [name, tip], cells),
    'Coordinate system': 'Local',
    Origin: 'From start',
    'Coordinate definition': 'Relative',
    'Position x [m]': 0,
  };
}

export function writeSupports(out: Writing, writer: SectionWriter): Map<string, WrittenSupport> {
  const { model } = out;
  const nodes = byId(model.nodes);
  const stiff = new Set(
    model.members.flatMap(({ from, to, ends = {}, tensionOnly }) =>
      [from, to].filter((_, i) => !tensionOnly && ends[MEMBER_ENDS[i]] !== 'hinge' && ends[MEMBER_ENDS[i]] !== 0),
    ),
  );
  const written = new Map<string, WrittenSupport>();
  for (const support of model.supports) {
    const { node, x = 'free', y = 'free', rotation = 'free', angle = 0 } = support;
    const at = nodes.get(node);
    const stub = x !== y && angle % 90 !== 0 && at && addStub(out, writer, support, at);
    const swapped = !stub && angle % 180 !== 0;
    // Where every member is hinged, the stub alone would spin.
    const turning = stub && !stiff.has(node) && rotation === 'free' ? 'fixed' : rotation;
    const place = stub || { 'Boundary condition': 'In node', Node: out.name('nodes', node) };
    const cells = { Type: 'Custom', ...place, ...fixities(swapped ? y : x, swapped ? x : y, turning) };
    written.set(node, {
      name: out.add('StructuralPointSupport', cells, 'Sn'),
      turn: stub ? 0 : (angle * Math.PI) / 180,
    });
  }
  return written;
}
