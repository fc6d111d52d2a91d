import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { clamp } from '../../../src-core/drawing';
import { analysisSettings, isStrength } from '../../../src-core/model';
import type { Command } from '../../state/commands';
import { getState, setDisplay, showPanel, type AppState, type Display } from '../../state/store';
import {
  DIAGRAMS,
  fit,
  setOrder,
  showDiagram,
  shownCombination,
  showSource,
  sourceGroups,
  zoomBy,
  zoomToSelection,
} from '../view';

type DisplayToggle = { [Key in keyof Display]: Display[Key] extends boolean ? Key : never }[keyof Display];

const isSecondOrder = ({ model }: AppState): boolean => analysisSettings(model).order === 2;

/** Imperfections and the overlay belong to one ultimate combination: failing a choice, the one that governs. */
function showUltimateCombination(): void {
  const { results } = getState();
  if (isStrength(shownCombination(results)?.limitState ?? '')) return;
  const ultimate = results.combinations.filter(({ limitState }) => limitState === 'ultimate');
  const checks = (results.design?.members ?? []).flatMap((member) => member.checks);
  const governing = checks
    .filter(({ combination }) => ultimate.some(({ id }) => id === combination))
    .sort((a, b) => (b.utilisation ?? 0) - (a.utilisation ?? 0));
  const id = governing.at(0)?.combination ?? ultimate.at(0)?.id;
  if (id !== undefined) showSource({ kind: 'combination', id });
}

const layer = (key: DisplayToggle, label: string): Command => ({
  id: `show-${key}`,
  label,
  menu: 'View',
  submenu: 'Show',
  group: 10,
  checked: ({ display }) => display[key],
  run: () => setDisplay({ [key]: !getState().display[key] }),
});

const secondOrderLayer = (key: DisplayToggle, label: string, enabled: Command['enabled']): Command => ({
  ...layer(key, label),
  enabled,
  run() {
    const on = !getState().display[key];
    setDisplay({ [key]: on });
    if (on) showUltimateCombination();
  },
});

export const layerCommands: Command[] = [
  layer('loads', 'Loads'),
  layer('reactions', 'Reactions'),
  layer('restraints', 'Restraints'),
  layer('dimensions', 'Dimensions'),
  layer('names', 'Names'),
  layer('utilisations', 'Utilisations'),
  layer('outlines', 'Outlines'),
  layer('grid', 'Grid'),
  secondOrderLayer('firstOrder', 'First order over second', isSecondOrder),
  secondOrderLayer(
    'imperfections',
    'Imperfections, in second order',
    (state) => isSecondOrder(state) && analysisSettings(state.model).imperfections === 'code',
  ),
];

function stepSource(by: number): void {
  const { model, results, display } = getState();
  const { governing, envelopes, cases, others } = sourceGroups(model.loadCases, results.combinations, results.design);
  const all = [...envelopes, ...governing, ...cases, ...others]
    .map(({ source }) => source)
    .filter(({ kind }) => display.diagram !== 'buckling' || kind === 'combination');
  const now = (results.stale && display.source) || results.source;
  const next = all.at((all.findIndex(({ kind, id }) => kind === now?.kind && id === now.id) + by) % all.length);
  if (next) showSource(next);
}

const exaggerate = (factor: number): void =>
  setDisplay({ exaggeration: clamp(getState().display.exaggeration * factor, 0.2, 6) });

const hasResults = ({ results }: AppState): boolean => results.source !== null;
const VIEW = { menu: 'View', group: 0 } as const;
const STEPS = { menu: 'Results', group: 10, enabled: hasResults } as const;

export const viewCommands: Command[] = [
  { id: 'fit', label: 'Fit to window', ...VIEW, shortcut: 'F', icon: Maximize, run: () => fit() },
  { id: 'zoom-in', label: 'Zoom in', ...VIEW, shortcut: ['+', '='], icon: ZoomIn, run: () => zoomBy(1.3) },
  { id: 'zoom-out', label: 'Zoom out', ...VIEW, shortcut: '-', icon: ZoomOut, run: () => zoomBy(1 / 1.3) },
  {
    id: 'zoom-to-selection',
    label: 'Zoom to the selection',
    ...VIEW,
    shortcut: 'Z',
    enabled: ({ selection }) => selection.nodes.length + selection.members.length > 0,
    run: zoomToSelection,
  },
  ...layerCommands,
  ...DIAGRAMS.map(({ value, name }, i): Command => ({
    id: `diagram-${value}`,
    label: name,
    menu: 'Results',
    group: 0,
    shortcut: String(i + 1),
    checked: ({ display }) => display.diagram === value,
    run() {
      showPanel('main', 'drawing');
      showDiagram(value);
    },
  })),
  { id: 'next-source', label: 'Next case or combination', ...STEPS, shortcut: 'C', run: () => stepSource(1) },
  {
    id: 'last-source',
    label: 'Previous case or combination',
    ...STEPS,
    shortcut: 'Shift+C',
    run: () => stepSource(-1),
  },
  { id: 'taller', label: 'Larger diagrams', ...STEPS, shortcut: 'D', run: () => exaggerate(1.25) },
  { id: 'flatter', label: 'Smaller diagrams', ...STEPS, shortcut: 'Shift+D', run: () => exaggerate(0.8) },
  {
    id: 'second-order',
    label: 'Second order',
    menu: 'Results',
    group: 20,
    shortcut: 'O',
    checked: isSecondOrder,
    run: () => setOrder(isSecondOrder(getState()) ? 1 : 2),
  },
];
