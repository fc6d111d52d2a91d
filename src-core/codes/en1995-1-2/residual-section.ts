import type { Step } from '../../design';
import { FACES, isTimber, toUnit, type Face, type MaterialProperties, type Member, type Section } from '../../model';
import { maxOf } from '../../numerics';
import { listed, trimmed } from '../../text';
import { charringRate, charringSteps, effectiveDepth, protectionBy, step } from './charring';

type Solid = Extract<Section, { shape: 'rectangle' | 'tapered' | 'double-tapered' | 'circle' }>;

/** What a fire acts on. The length is in m. */
export interface Exposed {
  source: Member;
  length: number;
  build: { section: Section; material: MaterialProperties };
}

/** The effective cross-section of 4.2.2, in mm. */
export interface Residual {
  /** Null where nothing is left somewhere along the member. */
  section: Solid | null;
  /** What each face loses; a side's is that of one side. */
  lost: Record<Face, number>;
  /** The largest share that one of its sizes loses. */
  consumed: number;
}

/** Less than this, in mm, is nothing. */
const LEAST = 1;
const SOLID: readonly string[] = ['rectangle', 'tapered', 'double-tapered', 'circle'];
const isSolidShape = (section: Section): section is Solid => SOLID.includes(section.shape);

export const exposedFaces = ({ fire }: Member): Face[] => FACES.filter((face) => fire?.exposed?.includes(face) ?? true);

/** `bottom and sides, behind 15 mm gypsum F`. */
export function describeExposure(member: Member): string {
  const faces = exposedFaces(member);
  const board = member.fire?.protection;
  if (faces.length === 0) return 'no face';
  const where = faces.length === FACES.length ? 'all faces' : listed(faces);
  return board ? `${where}, behind ${trimmed(board.thickness)} mm gypsum ${board.board}` : where;
}

/** Why the reduced cross-section method does not cover a member, if it does not. */
export function notCoveredInFire({ build: { section, material } }: Exposed): string | undefined {
  if (!isTimber(material))
    return 'Only timber is checked in fire. Bare steel keeps little of its strength: protect it, and check it separately.';
  if (!isSolidShape(section)) return 'The reduced cross-section method covers only solid rectangles and circles.';
  if (charringRate(material) === undefined) return 'Table 3.1 has no charring rate for timber as light as this.';
  return undefined;
}

const depthsOf = (section: Exclude<Solid, { shape: 'circle' }>): [key: string, depth: number][] => [
  ['h', section.h],
  ...(section.shape === 'tapered' ? [['hEnd', section.hEnd] satisfies [string, number]] : []),
  ...(section.shape === 'double-tapered' ? [['hApex', section.hApex] satisfies [string, number]] : []),
];

/** Undefined for a member that the method does not cover. */
export function residualOf(member: Exposed, minutes: number): Residual | undefined {
  const { source, length, build } = member;
  const { section } = build;
  const rate = charringRate(build.material);
  if (rate === undefined || !isSolidShape(section)) return undefined;
  const board = source.fire?.protection;
  const depth = effectiveDepth(minutes, rate, board && protectionBy(board));
  const faces = exposedFaces(source);
  const notches = Object.values(source.notches ?? {}).flatMap((notch) => notch?.remaining ?? []);
  const left = (sizes: [key: string, size: number, loss: number][], lost: Residual['lost']): Residual => {
    const all = [...sizes, ...notches.map((remaining) => ['', remaining, lost.top + lost.bottom] as const)];
    const remains = all.every(([, size, loss]) => loss === 0 || size - loss >= LEAST);
    return {
      section: remains
        ? { ...section, ...Object.fromEntries(sizes.map(([key, size, loss]) => [key, size - loss])) }
        : null,
      lost,
      consumed: maxOf(all, ([, size, loss]) => loss / size),
    };
  };
  if (section.shape === 'circle') {
    // A round section that is exposed at all is taken to char all round.
    const all = faces.length > 0 ? depth : 0;
    return left([['d', section.d, 2 * all]], { top: all, bottom: all, sides: all });
  }
  const depths = depthsOf(section);
  const run = toUnit(length, 'mm') / (section.shape === 'double-tapered' ? 2 : 1);
  // A sawn edge chars at right angles to itself.
  const slant = Math.hypot(1, (depths[depths.length - 1][1] - section.h) / run);
  const [top, bottom, sides] = FACES.map((face) =>
    faces.includes(face) ? depth * (face === (source.sawnEdge ?? 'top') ? slant : 1) : 0,
  );
  return left(
    [['b', section.b, 2 * sides], ...depths.map(([key, h]): [string, number, number] => [key, h, top + bottom])],
    { top, bottom, sides },
  );
}

/** In mm, how far the centroid has moved towards the top edge. */
export const centroidShift = ({ lost }: Residual): number => (lost.bottom - lost.top) / 2;

const DEPTH_SYMBOLS: Record<string, string> = { h: 'h', hEnd: 'h_end', hApex: 'h_ap' };

/** The working from the time to the residual sizes. */
export function residualSteps({ source, build }: Exposed, minutes: number, residual: Residual): Step[] {
  const { section } = build;
  const rate = charringRate(build.material);
  if (rate === undefined || !isSolidShape(section)) return [];
  const { top, bottom, sides } = residual.lost;
  const size = (symbol: string, whole: number, formula: string, loss: number): Step =>
    step([`${symbol}${symbol.includes('_') ? ',' : '_'}fi`, Math.max(0, whole - loss), 'mm'], '4.2.2', [
      ...(loss > 0 ? ([`${symbol} − ${formula}`, '{} − {}', whole, loss] as const) : ([] as const)),
    ]);
  const edges = Number(top > 0) + Number(bottom > 0);
  const sawn = section.shape !== 'rectangle' && residual.lost[source.sawnEdge ?? 'top'] > 0;
  const fromDepth = sawn ? `${edges > 1 ? 'd_ef − ' : ''}d_ef / cos α` : edges > 1 ? '2 · d_ef' : 'd_ef';
  const shift = centroidShift(residual);
  return [
    ...charringSteps(minutes, rate, source.fire?.protection),
    ...(section.shape === 'circle'
      ? [size('d', section.d, '2 · d_ef', 2 * sides)]
      : [
          size('b', section.b, '2 · d_ef', 2 * sides),
          ...depthsOf(section).map(([key, h]) => size(DEPTH_SYMBOLS[key], h, fromDepth, top + bottom)),
        ]),
    ...(edges === 1 ? [step(['e_fi', shift, 'mm'], '', [], 'shift of the centroid towards the top edge')] : []),
  ];
}

/** What a member's charring rests on that no source has confirmed. */
export function unconfirmedCharring({ source, build: { material } }: Exposed): string[] {
  return [
    material.family === 'hardwood' &&
      'The charring rate of hardwood is interpolated by density. Solid beech chars as softwood does, which is faster.',
    material.family === 'lvl' && material.rhok === 0 && 'LVL of no stated density is taken to char as at 480 kg/m³.',
    (source.fire?.protection?.thickness ?? 0) > 25 &&
      'Gypsum over 25 mm is taken as one board. Two layers protect less than their sum.',
  ].filter((sentence) => sentence !== false);
}
