import { climateFigures, climateIsOutOfDate, isGenerated, type ClimateFigures } from '../../actions';
import { describeLoad, type LoadCase, type Model } from '../../model';
import { formula, heading, lead, strong, table, type Block, type Figure, type Text } from '../document';
import { figureWidth } from '../style';
import { planSketch } from './climate-plan';
import { sectionSketch, snowSketch } from './climate-sketch';
import { snowRows, windRows } from './climate-table';
import { stepsTable } from './steps';
import type { Subject } from './subject';

/** A roof of more slopes is drawn across the whole page. */
const MOST_SLOPES_SIDE_BY_SIDE = 6;

/** The figures under the ids that the cases have in the model, where they come in the same order. */
function withIds({ outline, snow, wind }: ClimateFigures, held: readonly LoadCase[]): ClimateFigures {
  const renamed = <T extends { loadCase: LoadCase }>(cases: T[], first: number): T[] =>
    cases.map((one, i) => ({ ...one, loadCase: held[first + i] }));
  return {
    outline,
    snow: snow && { ...snow, cases: renamed(snow.cases, 0) },
    wind: wind && { ...wind, cases: renamed(wind.cases, snow?.cases.length ?? 0) },
  };
}

function sketches({ outline, snow, wind }: ClimateFigures): Block[] {
  const across = outline.slopes.length > MOST_SLOPES_SIDE_BY_SIDE ? 1 : 2;
  const width = figureWidth(across);
  const figures: Figure[] = [];
  if (snow?.cases.length)
    figures.push({ drawing: snowSketch(outline, snow.cases, width), caption: 'Snow: μ in each case' });
  const [left, gable] = ['left', 'gable'].map((side) => wind?.cases.find(({ pattern }) => pattern.side === side));
  if (wind && left) {
    figures.push(
      { drawing: sectionSketch(outline, left, width), caption: 'Wind from the left: the zones on the frame' },
      {
        drawing: planSketch(wind.building, left.pattern, width),
        caption:
          "Wind from the left: the roof's plan in m, not to scale, with the frame's strip shaded. From the right, the zones start at the other eaves",
      },
    );
  }
  if (wind && gable) {
    const caption = 'Wind against the gable: the same plan, with the zones of the side walls at its left';
    figures.push({ drawing: planSketch(wind.building, gable.pattern, width), caption });
  }
  return Array.from({ length: Math.ceil(figures.length / across) }, (_, row) => ({
    kind: 'figures',
    figures: figures.slice(row * across, (row + 1) * across),
  }));
}

function windBasis({ outline: { walls }, wind }: ClimateFigures): string {
  const sources = (along: boolean): string =>
    [
      ...new Set(wind?.cases.flatMap(({ pattern }) => ((pattern.side === 'gable') === along ? pattern.source : []))),
    ].join(' and ');
  const bare = walls.left.members.length + walls.right.members.length === 0;
  return (
    `EN 1991-1-4, a closed building. Wind in the frame's plane: ${sources(false)}. Against the gable: ${sources(true)}. ` +
    'Walls: Table 7.1. The factor c_s\u00a0c_d is 1, and q_p acts on the whole height.' +
    (bare ? ' The walls are not part of this frame.' : '')
  );
}

function key({ outline, snow, wind }: ClimateFigures): string {
  const stretches = wind?.cases.flatMap((one) => one.stretches) ?? [];
  return [
    'The characteristic line loads q below are in kN/m, positive towards the frame from outside; x is that of the model.',
    snow && 'Snow acts downwards, per metre of plan.',
    wind && 'Wind acts normal to the member, with c_net = c_pe,10 − c_pi. Each case has its c_pi under its number.',
    wind?.cases.some(({ pattern }) => pattern.signs.length > 0) &&
      'Where a zone has two values, s takes the first (suction) and p the second (pressure); s/p is s on the windward slope and p behind it.',
    outline.slopes.some(({ members }) => members.some(({ haunch }) => haunch)) &&
      'The wall and the roof meet at a sharp eaves over each haunch, which takes their loads as vertical and horizontal components.',
    stretches.some(({ zones }) => zones.length > 1) && 'Zones that share the strip count by their shares.',
    stretches.some(({ beneath }) => beneath) &&
      'Under an overhang, the wall’s zone (in brackets) takes the place of c_pi.',
  ]
    .filter(Boolean)
    .join(' ');
}

function derivation(figures: ClimateFigures): Block[] {
  const { outline, snow, wind } = figures;
  const arrangements = snow?.cases.map(({ loadCase, description }, i) => [
    i > 0 ? '; ' : '',
    strong(loadCase.id),
    `: ${description}`,
  ]);
  return [
    ...(snow ? [lead(['EN 1991-1-3. ', arrangements ?? [], '.']), ...stepsTable(snow.working)] : []),
    ...(wind ? [lead(formula(windBasis(figures))), ...stepsTable(wind.working)] : []),
    ...sketches(figures),
    lead(formula(key(figures))),
    ...snowRows(outline, snow?.cases ?? []),
    ...windRows(outline, wind?.cases ?? []),
  ];
}

/** Cases that no derivation accounts for, load by load. */
function asHeld(model: Model, cases: readonly LoadCase[], why: string): Block[] {
  const rows = cases.map(({ id, loads, selfWeight }) => {
    const acting = loads.map((load): Text => [
      strong('node' in load ? load.node : load.member),
      `\u00a0${describeLoad(load, model).summary}. `,
    ]);
    return [strong(id), [acting, selfWeight ? 'Self-weight.' : '']];
  });
  return [
    {
      kind: 'callout',
      tone: 'warn',
      title: 'The snow and wind are not derived here',
      items: [`${why} These are the loads that the model holds and that were analysed.`],
    },
    ...table(['Case', 'Characteristic loads, with positions along the member'], rows),
  ];
}

/** The generated snow and wind cases: how they come about, and their loads. Nothing if the model has none. */
export function snowAndWind({ model }: Subject): Block[] {
  const held = model.loadCases.filter(isGenerated);
  if (held.length === 0) return [];
  const title = heading(2, 'Snow and wind');
  if (!model.climate)
    return [title, ...asHeld(model, held, 'The model no longer has the inputs that the cases were made from.')];
  if (climateIsOutOfDate(model)) {
    return [title, ...asHeld(model, held, 'The cases were edited by hand, or made for another frame or other inputs.')];
  }
  return [title, ...derivation(withIds(climateFigures(model, model.climate), held))];
}
