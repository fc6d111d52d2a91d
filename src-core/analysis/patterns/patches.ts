import { halvesOf, loadOnPart, type Load, type LoadCase, type LoadedPart, type LoadPattern } from '../../model';
import { indexOf, type Frame, type FrameMember } from '../frame';

/** The loads of one patterned case on one member, or on half of a curved one: all on, or all off. */
export interface Patch {
  loadCase: string;
  member: string;
  half?: LoadedPart;
  loads: Load[];
}

/** An arch is bent most by a load on one side, since the influences change sign along a curve. */
function inHalves(whole: Patch, { geometry, length }: FrameMember): Patch[] {
  if (!geometry.curvature) return [whole];
  const halves = halvesOf(whole.member).map((half) => ({
    ...whole,
    half,
    loads: whole.loads.flatMap((load) => loadOnPart(load, half, length) ?? []),
  }));
  const differ = halves.every(({ loads }, i) => loads.some((load) => !halves[1 - i].loads.includes(load)));
  return differ ? halves : [whole];
}

export function patchesOf({ id, loads }: LoadCase, { members, memberIndex }: Frame): Patch[] {
  const patches = new Map<string, Patch>();
  for (const load of loads) {
    if (!('member' in load)) continue;
    const patch = patches.get(load.member) ?? { loadCase: id, member: load.member, loads: [] };
    patch.loads.push(load);
    patches.set(load.member, patch);
  }
  return [...patches.values()].flatMap((patch) => inHalves(patch, members[indexOf(memberIndex, patch.member)]));
}

/** A pattern with some more cases, each on those of its patches that are on. */
export function withPatches(given: LoadPattern, loadCases: readonly LoadCase[], on: readonly Patch[]): LoadPattern {
  const cases = loadCases.map(({ id }) => ({ id, patches: on.filter(({ loadCase }) => loadCase === id) }));
  const loaded = cases.map(({ id, patches }) => [id, [...new Set(patches.map(({ member }) => member))]]);
  const parts = cases.flatMap(({ id, patches }) => {
    const halves = patches.flatMap(({ half }) => half ?? []);
    const single = halves.filter((half) => halves.every((other) => other === half || other.member !== half.member));
    return single.length > 0 ? [[id, single]] : [];
  });
  return {
    loaded: { ...given.loaded, ...Object.fromEntries(loaded) },
    ...(parts.length > 0 && { loadedParts: { ...given.loadedParts, ...Object.fromEntries(parts) } }),
  };
}
