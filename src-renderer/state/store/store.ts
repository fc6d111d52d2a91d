import { create } from 'zustand';
import { edited, emptyModel, type Edit } from '../../../src-core/editing';
import type { Model } from '../../../src-core/model';
import { followEdit, unscaledLoads } from '../../../src-core/templates';
import type { AppState, Display, Notice, Results, Selection, Slot } from './types';

const UNDO_DEPTH = 500;

export const EMPTY_MODEL = emptyModel();

export const NOTHING_SELECTED: Selection = { nodes: [], members: [], loads: [] };

export const NO_RESULTS: Results = {
  model: null,
  combinations: [],
  source: null,
  state: null,
  envelope: null,
  firstOrder: null,
  modes: null,
  creep: false,
  design: null,
  failure: null,
  designFailure: null,
  advice: { slips: [], outdatedClimate: false },
  stale: true,
  designStale: true,
  designPreview: false,
};

export const useStore = create<AppState>(() => ({
  model: EMPTY_MODEL,
  saved: EMPTY_MODEL,
  fileName: null,
  opened: 0,
  past: [],
  future: [],
  gesture: null,
  selection: NOTHING_SELECTED,
  tool: 'select',
  display: {
    diagram: 'M',
    source: null,
    loadCase: null,
    mode: 0,
    exaggeration: 1,
    loads: true,
    reactions: true,
    restraints: true,
    dimensions: true,
    names: true,
    utilisations: true,
    outlines: true,
    grid: true,
    imperfections: false,
    firstOrder: false,
    creep: true,
  },
  results: NO_RESULTS,
  dialog: null,
  panels: { main: null, side: null, bottom: null },
  notices: [],
  theme: 'light',
}));

export const { getState, setState } = useStore;

export const isUnsaved = ({ model, saved }: AppState): boolean => model !== saved;

function existing(selection: Selection, model: Model): Selection {
  const kept = (ids: string[], items: { id: string }[]): string[] => {
    if (ids.length === 0) return ids;
    const known = new Set(items.map(({ id }) => id));
    return ids.filter((id) => known.has(id));
  };
  const nodes = kept(selection.nodes, model.nodes);
  const members = kept(selection.members, model.members);
  const loads = selection.loads.filter(
    ({ loadCase, index }) => model.loadCases.find(({ id }) => id === loadCase)?.loads[index],
  );
  const whole =
    nodes.length + members.length + loads.length ===
    selection.nodes.length + selection.members.length + selection.loads.length;
  return whole ? selection : { nodes, members, loads };
}

/** Every change of the model goes through here, so results never pass for fresh and the selection never dangles. */
function showing(model: Model, selection: Selection): Pick<AppState, 'model' | 'selection' | 'results'> {
  const { results, model: before } = getState();
  return {
    model,
    selection: existing(selection, model),
    results: model === before ? results : { ...results, stale: true, designStale: true },
  };
}

/** Makes the edit with all that follows from it, and returns what is still to be said of it. */
function step(label: string, made: Edit, select?: Partial<Selection>): string[] {
  const { model, selection, past, gesture } = getState();
  if (made.model === model) return made.notices;
  const { model: next, notices } = followEdit(gesture?.model ?? model, made);
  setState({
    ...showing(next, select ? { ...NOTHING_SELECTED, ...select } : selection),
    ...(!gesture && { past: [...past.slice(1 - UNDO_DEPTH), { label, model, selection }], future: [] }),
  });
  const unscaled = unscaledLoads(model, next);
  const run = (): void => void edit('make area loads', (current) => unscaled?.convert(current) ?? current);
  if (unscaled) notify(unscaled.message, 'info', { label: 'Make them follow', run });
  return notices;
}

/** One undoable step, or part of the gesture in progress. `label` follows the word "Undo": "delete members". */
export function edit(label: string, change: Model | ((model: Model) => Model), select?: Partial<Selection>): void {
  const notices = step(label, edited(typeof change === 'function' ? change(getState().model) : change), select);
  if (notices.length > 0) notify(notices.join('\n'));
}

/** The same for one of the core's edits, whose notices are shown. */
export function applyEdit(label: string, made: Edit, select?: Partial<Selection>): void {
  // Undo must never seem to do nothing.
  const changes = JSON.stringify(made.model) !== JSON.stringify(getState().model);
  const notices = changes ? step(label, made, select) : made.notices;
  if (notices.length > 0) notify(notices.join('\n'));
}

/** All edits from here to `endGesture` are one step. */
export function beginGesture(label: string): void {
  endGesture();
  const { model, selection } = getState();
  setState({ gesture: { label, model, selection } });
}

export function endGesture(): void {
  const { gesture, model, past } = getState();
  if (!gesture) return;
  const changed = model !== gesture.model;
  setState({ gesture: null, ...(changed && { past: [...past.slice(1 - UNDO_DEPTH), gesture], future: [] }) });
}

export function cancelGesture(): void {
  const { gesture } = getState();
  if (gesture) setState({ gesture: null, ...showing(gesture.model, gesture.selection) });
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = getState();
  const entry = state[from].at(-1);
  if (!entry || state.gesture) return;
  setState({
    ...showing(entry.model, entry.selection),
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], { label: entry.label, model: state.model, selection: state.selection }],
  });
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');

/** Starts afresh on another model. Ask about unsaved changes first. */
export function openModel(model: Model, { fileName = null, unsaved = false }: OpenOptions = {}): void {
  setState(({ opened, display }) => ({
    model,
    saved: unsaved ? null : model,
    fileName,
    opened: opened + 1,
    past: [],
    future: [],
    gesture: null,
    selection: NOTHING_SELECTED,
    tool: model.members.length === 0 ? 'member' : 'select',
    display: { ...display, source: null, loadCase: null, mode: 0 },
    results: NO_RESULTS,
  }));
}

interface OpenOptions {
  fileName?: string | null;
  unsaved?: boolean;
}

/** `model` is the one that was written, which edits may have overtaken. */
export const markSaved = (model: Model, fileName: string | null): void => setState({ saved: model, fileName });

export const select = (selection: Partial<Selection>): void =>
  setState({ selection: { ...NOTHING_SELECTED, ...selection } });

export const setDisplay = (change: Partial<Display>): void =>
  setState(({ display }) => ({ display: { ...display, ...change } }));

export const openDialog = (id: string, argument?: unknown): void => setState({ dialog: { id, argument } });
export const closeDialog = (): void => setState({ dialog: null });

export const showPanel = (slot: Slot, id: string): void =>
  setState(({ panels }) => ({ panels: { ...panels, [slot]: id } }));

let noticeCount = 0;

/** An error, or a notice with an action, stays until it is dismissed. */
export function notify(message: string, kind: Notice['kind'] = 'info', action?: Notice['action']): void {
  const notice = { id: ++noticeCount, kind, message, action };
  setState(({ notices }) => ({ notices: [...notices.filter((old) => old.message !== message).slice(-3), notice] }));
}

export const dismiss = (id: number): void =>
  setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
