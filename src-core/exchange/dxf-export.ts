import type { Point } from '../editing';
import { byId, centreLine, describeSection, pointBeside, toUnit, type CentreLine, type Model } from '../model';

type Pair = [code: number, value: string | number];

const LAYERS = { MEMBERS: 7, 'MEMBER-NAMES': 8, 'NODE-NAMES': 8 };
/** In mm. */
const TEXT_HEIGHT = 120;

const millimetres = (metres: number): number => Number((metres * 1000).toFixed(6)) + 0;
const at = (code: number, { x, y }: Point): Pair[] => [
  [code, millimetres(x)],
  [code + 10, millimetres(y)],
  [code + 20, 0],
];

/** Plain ASCII, with nothing that a CAD program would take for a line break or a control sequence. */
const escaped = (text: string): string =>
  text
    .replace(/\p{Cc}/gu, ' ')
    .replace(/[^ -~]|[\\^%]/g, (c) => `\\U+${c.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`);

const label = (layer: keyof typeof LAYERS, point: Point, text: string, angle = 0): Pair[] => [
  [0, 'TEXT'],
  [8, layer],
  ...at(10, point),
  [40, TEXT_HEIGHT],
  [1, escaped(text.slice(0, 80))],
  [50, Number(angle.toFixed(6))],
  // Centred above the point.
  [72, 1],
  ...at(11, point),
  [73, 1],
];

/** An ARC always runs anticlockwise. */
function arc(line: CentreLine): Pair[] {
  const centre = pointBeside(line, 0, -1 / line.curvature);
  const [start, end] = (line.curvature < 0 ? [0, line.length] : [line.length, 0]).map((along) => {
    const { x, y } = line.pointAt(along);
    return Number(((toUnit(Math.atan2(y - centre.y, x - centre.x), '°') + 360) % 360).toFixed(12));
  });
  const radius = millimetres(1 / Math.abs(line.curvature));
  return [[0, 'ARC'], [8, 'MEMBERS'], ...at(10, centre), [40, radius], [50, start], [51, end]];
}

const section = (name: string, pairs: Pair[]): Pair[] => [[0, 'SECTION'], [2, name], ...pairs, [0, 'ENDSEC']];
const table = (name: string, entries: Pair[][]): Pair[] => [
  [0, 'TABLE'],
  [2, name],
  [70, entries.length],
  ...entries.flat(),
  [0, 'ENDTAB'],
];

/** Centre lines and names in mm, in the XY plane, as the R12 DXF that every CAD program reads. */
export function exportDxf(model: Model): string {
  const nodes = byId(model.nodes);
  const sections = byId(model.sections);
  const members = model.members.flatMap((member): Pair[] => {
    const [from, to, shape] = [nodes.get(member.from), nodes.get(member.to), sections.get(member.section)];
    if (!from || !to) return [];
    const line = centreLine(from, to, member.rise);
    const middle = line.curvature ? line.pointAt(line.length / 2) : { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
    const angle = (Math.atan((to.y - from.y) / (to.x - from.x)) * 180) / Math.PI || 0;
    const text = `${member.id} ${shape ? describeSection(shape) : ''} ${member.material}`;
    const axis: Pair[] = line.curvature ? arc(line) : [[0, 'LINE'], [8, 'MEMBERS'], ...at(10, from), ...at(11, to)];
    return [...axis, ...label('MEMBER-NAMES', middle, text, angle)];
  });
  const layers = Object.entries(LAYERS).map(([name, colour]): Pair[] => [
    [0, 'LAYER'],
    [2, name],
    [70, 0],
    [62, colour],
    [6, 'CONTINUOUS'],
  ]);
  const solid: Pair[] = [
    [0, 'LTYPE'],
    [2, 'CONTINUOUS'],
    [70, 0],
    [3, 'Solid line'],
    [72, 65],
    [73, 0],
    [40, 0],
  ];
  const pairs: Pair[] = [
    ...section('HEADER', [
      [9, '$ACADVER'],
      [1, 'AC1009'],
      [9, '$INSUNITS'],
      [70, 4],
    ]),
    ...section('TABLES', [...table('LTYPE', [solid]), ...table('LAYER', layers)]),
    ...section('ENTITIES', [...members, ...model.nodes.flatMap((node) => label('NODE-NAMES', node, node.id))]),
    [0, 'EOF'],
  ];
  return pairs.map(([code, value]) => `${String(code).padStart(3)}\r\n${value}\r\n`).join('');
}
