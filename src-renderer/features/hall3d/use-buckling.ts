import { holdsOf } from '../../../src-core/drawing';
import { describeSidewaysBuckling } from '../../../src-core/model';
import type { OutOfPlaneShape } from '../../../src-core/stability';
import { formatLoadFactor } from '../../../src-core/text';
import { useStudy } from '../../state/solver';
import { useHallSettings, useStore } from '../../state/store';

const LOADS = {
  axial: 'its axial force alone',
  bending: 'its bending alone',
  combined: 'axial force and bending together',
};
const OPENINGS = { forks: 'With the assumed forks, the frame', free: 'Without the assumed forks, the frame' };
const EXAGGERATED = 'The movement is exaggerated.';

interface Buckling {
  shape?: OutOfPlaneShape;
  /** The shape is the whole frame's. */
  whole?: boolean;
  caption?: string;
}

export const useAssumesForks = (): boolean =>
  useStore(({ model }) => [...holdsOf(model).values()].some(({ basis }) => basis === 'assumed'));

function useFrameBuckling(wanted: boolean): Buckling {
  const assumes = useAssumesForks();
  const assumed = useHallSettings((settings) => (assumes ? settings.assumed : 'forks'));
  const { value, error, pending } = useStudy(wanted ? 'frameOutOfPlaneShape' : null, assumed);
  const frame = assumes ? OPENINGS[assumed] : 'The frame';
  if (pending) return { caption: 'Calculating…' };
  if (!value) return { caption: error ?? `${frame} does not buckle sideways under its loads.` };
  return { shape: value, whole: true, caption: `${frame} ${describeSidewaysBuckling(value)}. ${EXAGGERATED}` };
}

function useMemberBuckling(wanted: boolean): Buckling {
  const loading = useHallSettings((settings) => settings.loading);
  const id = useStore(({ selection }) => selection.members.at(0));
  const { value, error, pending } = useStudy(
    wanted && id !== undefined ? 'outOfPlaneShape' : null,
    id ?? '',
    loading === 'lowest' ? undefined : loading,
  );
  if (id === undefined) return { caption: 'Pick a member to see how it buckles out of the plane.' };
  if (pending) return { caption: 'Calculating…' };
  if (!value) return { caption: error ?? `There is no out-of-plane buckling shape of ${id} under this loading.` };
  const { factor, combination } = value;
  return {
    shape: value,
    caption: `${id} buckles at ${formatLoadFactor(factor)} times ${combination}, under ${LOADS[value.loading]}. ${EXAGGERATED}`,
  };
}

/** The buckling shape if it is wanted and there is one, and what to say of it. */
export function useBuckling(): Buckling {
  const scope = useHallSettings((settings) => (settings.buckling ? settings.scope : null));
  const shapes = { frame: useFrameBuckling(scope === 'frame'), member: useMemberBuckling(scope === 'member') };
  return scope ? shapes[scope] : {};
}
