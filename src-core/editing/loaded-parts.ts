import { loadedPartsOf, type Combination, type LoadedPart, type Model } from '../model';

/** Replaces each part that a combination loads. One goes if its member no longer carries the case. */
export function withLoadedParts(
  combination: Combination,
  change: (part: LoadedPart) => LoadedPart[] = (part) => [part],
): Combination {
  const { loadedParts, ...rest } = combination;
  if (!loadedParts) return combination;
  const entries = Object.entries(rest.loaded ?? {}).flatMap(([id, members]): [string, LoadedPart[]][] => {
    const parts = loadedPartsOf(combination, id)
      .flatMap(change)
      .filter(({ member, from, to }) => members.includes(member) && to - from < 1)
      .filter((part, i, all) => all.findIndex(({ member }) => member === part.member) === i);
    return parts.length > 0 ? [[id, parts]] : [];
  });
  return entries.length > 0 ? { ...rest, loadedParts: Object.fromEntries(entries) } : rest;
}

export const mapLoadedParts = (model: Model, change: (part: LoadedPart) => LoadedPart[]): Model =>
  model.combinations?.some(({ loadedParts }) => loadedParts)
    ? { ...model, combinations: model.combinations.map((one) => withLoadedParts(one, change)) }
    : model;

/** Hands a member's place in the patterns to its pieces, each of which is given as a part of the old member. */
export function patternsOnPieces(model: Model, id: string, pieces: readonly LoadedPart[]): Model {
  if (!model.combinations) return model;
  const onPieces = (part: LoadedPart): LoadedPart[] =>
    pieces.flatMap(({ member, from: start, to: end }) => {
      const [from, to] = [part.from, part.to].map((share) =>
        Number(Math.min(1, Math.max(0, (share - start) / (end - start))).toFixed(6)),
      );
      return from < to ? [{ member, from, to }] : [];
    });
  const combinations = model.combinations.map((combination) => {
    if (!combination.loaded) return combination;
    const entries = Object.entries(combination.loaded).map(([loadCase, members]): [string, string[]] => {
      const part = loadedPartsOf(combination, loadCase).find(({ member }) => member === id);
      const carriers = (part ? onPieces(part) : pieces).map(({ member }) => member);
      return [loadCase, members.flatMap((member) => (member === id ? carriers : member))];
    });
    return withLoadedParts({ ...combination, loaded: Object.fromEntries(entries) }, (part) =>
      part.member === id ? onPieces(part) : [part],
    );
  });
  return { ...model, combinations };
}
