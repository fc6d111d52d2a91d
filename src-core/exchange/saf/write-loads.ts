import { tidy } from '../../editing';
import { byId, centreLine, lineLoadOf, type Direction, type Load, type LoadOf, type SpreadLoad } from '../../model';
import { neat } from './remarks';
import type { Cell } from './sheets';
import type { WrittenSupport } from './write-frame';
import type { SectionWriter } from './write-sections';
import type { Writing } from './writing';

type Cells = Record<string, Cell>;

const aim = (direction: Direction): Cells => ({
  Direction: direction === 'axial' || direction.startsWith('x') ? 'X' : 'Z',
  'Coordinate system': direction === 'axial' || direction === 'normal' ? 'Local' : 'Global',
});

const ABOUT_Y = { Direction: 'My', 'Coordinate system': 'Global' };
const RELATIVE = { 'Coordinate definition': 'Relative', Origin: 'From start' };

/** Gives a function that writes a load into a case of the file. */
export function loadWriter(
  out: Writing,
  writer: SectionWriter,
  supports: Map<string, WrittenSupport>,
): (load: Load, loadCase: string) => void {
  const { model } = out;
  const [nodes, members] = [byId(model.nodes), byId(model.members)];

  /** As a share of the member's length. */
  function share(id: string, x: number): number {
    const member = members.get(id);
    const [from, to] = [member?.from, member?.to].map((node) => nodes.get(node ?? ''));
    return from && to ? Math.min(Math.max(x / centreLine(from, to, member?.rise).length, 0), 1) : 0;
  }

  const onBeam = (member: string): Cells => ({
    'Force action': 'On beam',
    Member: out.name('members', member),
    ...RELATIVE,
  });

  const atPoint = ({ member, at }: LoadOf<'point' | 'moment'>): Cells => ({
    'Force action': 'On beam',
    'Reference member': out.name('members', member),
    ...RELATIVE,
    'Position x [m]': share(member, at),
    'Repeat (n)': 1,
  });

  function spread(load: SpreadLoad): Cells {
    const { member, direction, q, qEnd = q, from = 0, to = Infinity } = lineLoadOf(load, model);
    if (load.type === 'area') out.notes.add('Area loads are written as line loads');
    return {
      ...onBeam(member),
      ...aim(direction),
      Distribution: q === qEnd ? 'Uniform' : 'Trapez',
      'Value 1 [kN/m]': neat(q),
      'Value 2 [kN/m]': q === qEnd ? null : neat(qEnd),
      Location: direction.endsWith('projected') ? 'Projection' : 'Length',
      Extent: 'Full',
      'Start point [m]': share(member, from),
      'End point [m]': share(member, to),
      'Eccentricity ey [mm]': 0,
      'Eccentricity ez [mm]': 0,
    };
  }

  return (load, loadCase) => {
    const add = (sheet: string, prefix: string, cells: Cells): void =>
      void out.add(sheet, { ...cells, 'Load case': loadCase }, prefix);
    const force = (place: Cells, direction: Direction, value = 0): void => {
      if (value) add('StructuralPointAction', 'F', { ...place, ...aim(direction), 'Value [kN]': value });
    };
    const moment = (place: Cells, value = 0): void => {
      if (value) add('StructuralPointMoment', 'M', { ...place, ...ABOUT_Y, 'Value [kNm]': -value });
    };
    switch (load.type) {
      case 'line':
      case 'area':
        return add('StructuralCurveAction', 'LF', spread(load));
      case 'point':
        return force(atPoint(load), load.direction, load.force);
      case 'moment':
        return moment(atPoint(load), load.m);
      case 'node': {
        const place = { 'Force action': 'In node', 'Reference node': out.name('nodes', load.node) };
        force(place, 'x', load.fx);
        force(place, 'y', load.fy);
        return moment(place, load.m);
      }
      case 'displacement': {
        const { name = '', turn = 0 } = supports.get(load.node) ?? {};
        const { ux = 0, uy = 0, rotation = 0 } = load;
        const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
        const parts = { X: tidy(ux * cos - uy * sin), Z: tidy(ux * sin + uy * cos), Ry: neat(-1000 * rotation) };
        for (const [Direction, value] of Object.entries(parts)) {
          const column = Direction === 'Ry' ? 'Rotation value [mrad]' : 'Translation value [mm]';
          if (value) add('StructuralPointSupportDef', 'D', { 'Point support': name, Direction, [column]: value });
        }
        return;
      }
      case 'strain': {
        out.notes.add('Imposed strains are written as the changes of temperature that give them');
        const deltaT = neat(load.strain / writer.expansionOf(members.get(load.member)?.material ?? ''));
        const whole = { 'Start point [m]': 0, 'End point [m]': 1 };
        return add('StructuralCurveActionThermal', 'LT', {
          ...onBeam(load.member),
          Variation: 'Constant',
          'deltaT [°C]': deltaT,
          ...whole,
        });
      }
      case 'out-of-plane':
        return out.notes.add('Weak-axis moments and torques, which only the checks use, are left out', load.member);
    }
  };
}
