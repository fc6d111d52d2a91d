import type { CombinationResult } from '../../../src-core/analysis/results';
import { decisiveForks } from '../../../src-core/design';
import { DARK, LIGHT, type Palette, type Scene } from '../../../src-core/drawing';
import { LIMIT_STATE_LABELS } from '../../../src-core/model';
import { formatLoadFactor } from '../../../src-core/text';
import type { AppState, Diagram, Results } from '../../state/store';
import { sourceName } from './sources';

/** More load cases than this at once would bury the frame. */
const MOST_CASES = 3;

export const DIAGRAMS: { value: Diagram; label: string; name: string }[] = [
  { value: 'none', label: 'Model', name: 'Model' },
  { value: 'N', label: 'N', name: 'Axial force N' },
  { value: 'V', label: 'V', name: 'Shear force V' },
  { value: 'M', label: 'M', name: 'Bending moment M' },
  { value: 'w', label: 'Deflection', name: 'Deflection' },
  { value: 'utilisation', label: 'Utilisation', name: 'Utilisation' },
  { value: 'buckling', label: 'Buckling', name: 'Buckling modes' },
];

export const paletteOf = ({ theme }: Pick<AppState, 'theme'>): Palette => (theme === 'dark' ? DARK : LIGHT);

export const shownCombination = ({ state }: Results): CombinationResult | undefined =>
  state && 'factors' in state ? state : undefined;

export const activeLoadCase = ({ model, display }: AppState): string | undefined =>
  (model.loadCases.find(({ id }) => id === display.loadCase) ?? model.loadCases.at(0))?.id;

export const modeIndex = ({ display, results }: AppState): number =>
  Math.max(Math.min(display.mode, (results.modes?.length ?? 0) - 1), 0);

function shownLoadCases(state: AppState): string[] {
  const { model, results, display, tool, selection } = state;
  const [active, combination] = [activeLoadCase(state), shownCombination(results)];
  const loaded = model.loadCases.filter(({ loads, selfWeight }) => selfWeight || loads.length > 0).map(({ id }) => id);
  let ids = loaded.length <= MOST_CASES || active === undefined ? loaded : [active];
  if (combination) ids = Object.keys(combination.factors).filter((id) => combination.factors[id] !== 0);
  if (results.source?.kind === 'case') ids = [results.source.id];
  if (!display.loads || display.diagram === 'buckling' || display.diagram === 'utilisation') ids = [];
  // What is being worked on is always in view.
  const working = tool.endsWith('-load') && active !== undefined ? [active] : [];
  return [...new Set([...ids, ...working, ...selection.loads.map(({ loadCase }) => loadCase)])];
}

export function sceneOf(state: AppState): Scene {
  const { model, display, results } = state;
  const { diagram, names, restraints, outlines, exaggeration } = display;
  const combination = shownCombination(results);
  const loadCases = shownLoadCases(state);
  const forces = diagram !== 'none' && diagram !== 'utilisation' && diagram !== 'buckling';
  const checks = diagram === 'utilisation' || (display.utilisations && diagram !== 'buckling');
  return {
    model,
    names,
    nodeNames: names,
    // They would stand where the next member is to go.
    dimensions: display.dimensions && state.tool !== 'member',
    restraints,
    decisiveForks: decisiveForks(results.design),
    outlines,
    exaggeration,
    loadCases,
    caseNames: loadCases.length > 1 || (model.loadCases.length > 1 && (!forces || results.source?.kind !== 'case')),
    loaded: combination?.loaded,
    loadedParts: combination?.loadedParts,
    diagram: diagram === 'none' || diagram === 'buckling' ? undefined : diagram,
    ...(forces && {
      state: results.state ?? undefined,
      envelope: results.envelope ?? undefined,
      firstOrder: results.firstOrder ?? undefined,
      reactions: display.reactions,
    }),
    design: checks ? (results.design ?? undefined) : undefined,
    imperfections: display.imperfections && diagram !== 'buckling' ? combination?.imperfections : undefined,
    mode: results.failure?.mode ?? (diagram === 'buckling' ? results.modes?.at(modeIndex(state)) : undefined),
    mechanism: results.failure?.motion,
  };
}

function describeSource({ model, results }: AppState): string {
  const { source, combinations } = results;
  if (!source) return '';
  if (source.kind === 'envelope') return `Envelope of the ${LIMIT_STATE_LABELS[source.id].toLowerCase()} combinations`;
  const name = sourceName(source, model.loadCases, combinations);
  return source.kind === 'case' ? `${name}, unfactored, first order` : name;
}

const TITLES: Record<Diagram, string> = {
  none: 'Model',
  N: 'Axial force N, tension positive',
  V: 'Shear force V',
  M: 'Bending moment M, on the tension side',
  w: 'Instantaneous deflection, without creep',
  utilisation: 'Utilisation, the highest of all combinations',
  buckling: 'Buckling mode',
};

/** What the drawing shows, in words. */
export function captionOf(state: AppState): string {
  const { display, results } = state;
  if (!results.source || display.diagram === 'none') return TITLES.none;
  if (display.diagram === 'utilisation') return TITLES.utilisation;
  const source = describeSource(state);
  if (display.diagram !== 'buckling') {
    const notes = [
      ...(display.diagram === 'w' ? ['whole movement across each member', 'exaggerated'] : []),
      ...(display.imperfections && shownCombination(results)?.imperfections ? ['worst imperfections dashed'] : []),
      ...(results.firstOrder ? ['first order dashed'] : []),
      ...(results.source.kind !== 'case' && display.loads ? ['loads drawn unfactored'] : []),
    ];
    const title = display.diagram === 'w' && results.creep ? 'Final deflection, with creep' : TITLES[display.diagram];
    return [title, source, ...notes].join(' · ');
  }
  const mode = results.modes?.at(modeIndex(state));
  if (!mode) return results.modes ? `Nothing is in compression, so nothing buckles · ${source}` : TITLES.buckling;
  return `Buckling mode ${modeIndex(state) + 1}, at ${formatLoadFactor(mode.factor)} times the load · ${source}`;
}
