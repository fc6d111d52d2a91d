import { describeResistance, type DesignResult, type MemberCheck } from '../design';
import { byId, EDGES, type Edge } from '../model';
import { formatUtilisation } from '../text';
import {
  alongAt,
  axisOf,
  DETAILED,
  edgeDistance,
  outwards,
  partInView,
  pointOn,
  sideSign,
  type Bar,
  type Frame,
} from './frame';
import { PRIORITY, textWidth, type Spot } from './labels';
import { TICK } from './members';
import { utilisationBand } from './palette';
import type { Sheet } from './sheet';
import { step, type Pixel } from './view';

const TAGS = {
  pass: { word: '', colour: 'pass', plate: 'passSoft', priority: PRIORITY.check },
  incomplete: { word: 'incomplete', colour: 'warn', plate: 'warnSoft', priority: PRIORITY.failure - 5 },
  fail: { word: 'fails', colour: 'paper', plate: 'fail', priority: PRIORITY.failure },
} as const;

/** Beside the part of the member that is in view; failing that beyond its diagram, or on it. */
function spotsBeside(sheet: Sheet, bar: Bar): Spot[] {
  const [first, last] = partInView(sheet.view, bar) ?? [0, 1];
  const along = (shares: number[]): number[] => shares.map((share) => first + share * (last - first));
  const beside = (shares: number[], reach: (edge: Edge, t: number) => number): Spot[] =>
    along(shares).flatMap((t) =>
      EDGES.toReversed().map((edge) => ({
        at: pointOn(bar, t, sideSign(edge) * (reach(edge, t) + 2)),
        away: outwards(bar, edge, t),
        along: alongAt(bar, t),
      })),
    );
  const ticks = (edge: Edge): number => ((bar.member.restraints?.[edge] ?? 'none') === 'none' ? 0 : TICK + 1);
  const shares = bar.pixels > 4 * DETAILED ? [0.5, 0.33, 0.67, 0.2, 0.8] : [0.5, 0.4, 0.6];
  return [
    ...beside(shares, (edge, t) => edgeDistance(bar, edge, t) + ticks(edge)),
    ...beside(shares, (edge) => Math.min(bar.taken[edge], Math.max(bar.pixels / 5, 24))),
    ...along(shares).map((t): Spot => ({ at: pointOn(bar, t), away: [0, 0], along: alongAt(bar, t), cost: 40 })),
  ];
}

/** Each member's name, with its utilisation and a word for any verdict but a pass, and a floor joist's tag. */
export function drawTags(sheet: Sheet, frame: Frame, named: boolean, design: DesignResult | undefined): void {
  const checks = byId(design?.members);
  const worst = design?.members.reduce((most, { utilisation }) => Math.max(most, utilisation ?? 0), 0);
  for (const [member, bar] of frame.bars) {
    const check = checks.get(member);
    if (bar.pixels < frame.labelled && (!check || check.utilisation !== worst)) continue;
    const place = { spots: spotsBeside(sheet, bar), along: bar.along };
    if (named && bar.member.floor)
      sheet.label({
        text: 'floor joist',
        ...place,
        priority: PRIORITY.name - 1,
        colour: 'muted',
        subject: { kind: 'member', member },
      });
    if (check) {
      const { word, priority, ...colours } = TAGS[check.verdict];
      const number = check.utilisation === null ? '' : formatUtilisation(check.utilisation);
      const worded = (last: string): string => [named ? `${member} ·` : '', number, last].filter(Boolean).join(' ');
      // Along an arch of short members, the long word would bury the joints that it is about.
      const text = worded(check.verdict === 'incomplete' && textWidth(worded(word)) > bar.pixels ? '?' : word);
      const timed = check.fire?.resistance && `${text} · ${describeResistance(check.fire.resistance)}`;
      const rank = priority + Math.min(check.utilisation ?? 0, 4);
      const subject = { kind: 'check', member } as const;
      const whole = timed && textWidth(timed) < bar.pixels ? timed : text;
      sheet.label({ text: whole, ...place, ...colours, priority: rank, bold: true, layer: 'checks', subject });
    } else if (named) {
      sheet.label({
        text: member,
        ...place,
        priority: PRIORITY.name + 1,
        colour: 'ink',
        subject: { kind: 'member', member },
      });
    }
  }
}

function drawCrosses(sheet: Sheet, bar: Bar, from: number, to: number): void {
  const pitch = 14 / bar.pixels;
  for (let t = Math.ceil(from / pitch) * pitch; t < to; t += pitch) {
    if (!sheet.sees(pointOn(bar, t))) continue;
    const corner = (along: number, across: number): Pixel => step(pointOn(bar, t, across), alongAt(bar, t), along);
    for (const side of [-2.2, 2.2]) sheet.line('cross', [corner(-2.2, side), corner(2.2, -side)]);
  }
}

function drawProfile(sheet: Sheet, bar: Bar, { profile, utilisation, verdict }: MemberCheck): void {
  if (utilisation === null || verdict === 'incomplete') return sheet.line('unchecked', axisOf(bar));
  const length = profile.at(-1)?.x;
  // Deflection and bearing are not in the profile: where they fail the member, it is marked all along.
  const whole = !length || bar.pixels < DETAILED || (verdict === 'fail' && profile.every((p) => p.utilisation <= 1));
  const pieces = whole
    ? [{ from: 0, to: 1, band: utilisationBand(utilisation) }]
    : profile.slice(1).map((point, i) => ({
        from: profile[i].x / length,
        to: point.x / length,
        band: utilisationBand(Math.max(point.utilisation, profile[i].utilisation)),
      }));
  for (const { from, to, band } of pieces) {
    sheet.line(band, axisOf(bar, from, to));
    if (band === 'fail') drawCrosses(sheet, bar, from, to);
  }
}

/** Utilisation along each member. What fails is crossed as well as red. */
export function drawUtilisation(sheet: Sheet, frame: Frame, design: DesignResult): void {
  for (const check of design.members) {
    const bar = frame.bars.get(check.id);
    if (bar) drawProfile(sheet, bar, check);
  }
}
