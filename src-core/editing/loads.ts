import { END_TOLERANCE, isSpread, widthOf, type Load, type LoadCase, type Model } from '../model';
import { counted } from '../text';
import { compact, edited, memberLengths, named, type Edit } from './edit';
import { freeName, idsOf } from './ids';

export interface LoadRef {
  loadCase: string;
  index: number;
}

/** Why a load cannot stand where it is, if it cannot. */
function loadFault(model: Model, load: Load, lengths = memberLengths(model)): string | undefined {
  if ('node' in load) {
    if (!model.nodes.some(({ id }) => id === load.node)) return `There is no node ${load.node}.`;
    if (load.type === 'node') return undefined;
    const support = model.supports.find(({ node }) => node === load.node);
    const unheld = [
      load.ux && support?.x !== 'fixed' ? 'x' : '',
      load.uy && support?.y !== 'fixed' ? 'y' : '',
      load.rotation && support?.rotation !== 'fixed' ? 'rotation' : '',
    ].filter(Boolean);
    if (!support) return `A displacement needs a support at ${load.node}.`;
    return unheld.length > 0 ? `The support at ${load.node} is not fixed in ${named(unheld)}.` : undefined;
  }
  const length = lengths.get(load.member);
  if (length === undefined) return `There is no member ${load.member}.`;
  if (load.type === 'area' && widthOf(load, model) === undefined) return 'An area load needs the frame spacing.';
  const positions = isSpread(load) ? [load.from ?? 0, load.to ?? length] : 'at' in load ? [load.at] : [];
  if (positions.some((x) => x < -END_TOLERANCE || x > length + END_TOLERANCE)) {
    return `The load must lie on ${load.member}, from 0 to ${length.toFixed(3)} m.`;
  }
  return positions[0] >= positions[1] ? 'The load must end after it starts.' : undefined;
}

export const updateLoadCase = (model: Model, id: string, change: (loadCase: LoadCase) => LoadCase): Model => ({
  ...model,
  loadCases: model.loadCases.map((loadCase) => (loadCase.id === id ? compact(change(loadCase)) : loadCase)),
});

/** A load case that given combinations leave out carries nothing, which is easy to miss. */
function unusedNotice({ combinations }: Model, id: string): string[] {
  const unused = combinations?.every(({ factors }) => !Object.hasOwn(factors, id));
  return unused ? [`${id} is in none of the given combinations, so it is not checked yet.`] : [];
}

export function addLoads(model: Model, loadCase: string, loads: readonly Load[]): Edit {
  if (!idsOf(model.loadCases).includes(loadCase)) return edited(model, `There is no load case ${loadCase}.`);
  const lengths = memberLengths(model);
  const fault = loads.map((load) => loadFault(model, load, lengths)).find(Boolean);
  if (fault) return edited(model, fault);
  const loaded = updateLoadCase(model, loadCase, (old) => ({ ...old, loads: [...old.loads, ...loads.map(compact)] }));
  return edited(loaded, ...unusedNotice(model, loadCase));
}

export const addLoad = (model: Model, loadCase: string, load: Load): Edit => addLoads(model, loadCase, [load]);

/** A load of a type, on a node or on a member of that length, for the user to fill in. */
export function startingLoad(type: Load['type'], on: string, length: number): Load {
  const at = Number((length / 2).toFixed(3));
  switch (type) {
    case 'line':
      return { type, member: on, direction: 'y', q: -1 };
    case 'area':
      return { type, member: on, direction: 'y', p: -1 };
    case 'point':
      return { type, member: on, direction: 'y', force: -1, at };
    case 'moment':
      return { type, member: on, m: 1, at };
    case 'strain':
      return { type, member: on, strain: 0 };
    case 'out-of-plane':
      return { type, member: on };
    case 'node':
      return { type, node: on, fy: -1 };
    case 'displacement':
      return { type, node: on };
  }
}

export const loadAt = (model: Model, { loadCase, index }: LoadRef): Load | undefined =>
  model.loadCases.find(({ id }) => id === loadCase)?.loads[index];

/** Replaces each of the loads named by none, one or several. */
export function changeLoads(
  model: Model,
  refs: readonly LoadRef[],
  change: (load: Load, index: number, loadCase: string) => Load | Load[],
): Edit {
  const loadCases = model.loadCases.map((loadCase) => {
    const chosen = new Set(refs.filter((ref) => ref.loadCase === loadCase.id).map(({ index }) => index));
    if (chosen.size === 0) return loadCase;
    return {
      ...loadCase,
      loads: loadCase.loads.flatMap((load, i) => (chosen.has(i) ? change(load, i, loadCase.id) : load)),
    };
  });
  return edited({ ...model, loadCases });
}

export function updateLoad(model: Model, ref: LoadRef, load: Load): Edit {
  const fault = loadFault(model, load);
  return fault ? edited(model, fault) : changeLoads(model, [ref], () => compact(load));
}

export const deleteLoads = (model: Model, refs: readonly LoadRef[]): Edit => changeLoads(model, refs, () => []);

/** Moves loads to the end of another case, and says where they now are. */
export function moveLoads(model: Model, refs: readonly LoadRef[], loadCase: string): Edit & { refs: LoadRef[] } {
  const loads = refs.flatMap((ref) => loadAt(model, ref) ?? []);
  const rest = deleteLoads(model, refs).model;
  const first = rest.loadCases.find(({ id }) => id === loadCase)?.loads.length ?? 0;
  const added = addLoads(rest, loadCase, loads);
  if (added.model === rest) return { ...added, model, refs: [...refs] };
  return { ...added, refs: loads.map((_, i) => ({ loadCase, index: first + i })) };
}

const CASE_LETTERS = { permanent: 'G', imposed: 'Q', snow: 'S', wind: 'W' } as const;

export function addLoadCase(model: Model, action: LoadCase['action']): Edit & { id: string } {
  const id = freeName(CASE_LETTERS[action], idsOf(model.loadCases));
  const loadCases = [...model.loadCases, { id, action, loads: [] }];
  return { model: { ...model, loadCases }, notices: unusedNotice(model, id), id };
}

/** Deletes load cases, and takes them out of the given combinations. */
export function deleteLoadCases(model: Model, ids: readonly string[]): Edit {
  const without = <T>(record: Record<string, T>): Record<string, T> =>
    Object.fromEntries(Object.entries(record).filter(([id]) => !ids.includes(id)));
  const combinations = model.combinations?.map((combination) =>
    compact({
      ...combination,
      factors: without(combination.factors),
      loaded: combination.loaded && without(combination.loaded),
      loadedParts: combination.loadedParts && without(combination.loadedParts),
    }),
  );
  const gone = model.loadCases.filter(({ id, loads }) => ids.includes(id) && loads.length > 0);
  return {
    model: compact({ ...model, loadCases: model.loadCases.filter(({ id }) => !ids.includes(id)), combinations }),
    notices: gone.map(({ id, loads }) => `${id} was deleted with its ${counted(loads.length, 'load')}.`),
  };
}

export function copyLoadCase(model: Model, id: string): Edit & { id: string } {
  const name = freeName(id, idsOf(model.loadCases));
  // The note speaks of the original, and marks a generated case as one to be replaced.
  const copies = model.loadCases.filter((c) => c.id === id).map(({ note, ...copy }) => ({ ...copy, id: name }));
  return {
    model: { ...model, loadCases: [...model.loadCases, ...copies] },
    notices: unusedNotice(model, name),
    id: name,
  };
}
