import { showPanel, useStore } from '../../state/store';
import { byUrgency, governingCheck, Utilisation } from '../../ui/checks';

/** The worst of the selected members, as the way into its checks. */
export function MemberVerdict({ ids }: { ids: string[] }) {
  const design = useStore((state) => state.results.design);
  const stale = useStore((state) => state.results.designStale);
  const chosen = new Set(ids);
  const worst = design?.members
    .filter(({ id }) => chosen.has(id))
    .sort(byUrgency)
    .at(0);
  if (!worst) return null;
  return (
    <button
      type="button"
      className={stale ? 'inspector-verdict stale' : 'inspector-verdict'}
      title="Show the checks"
      onClick={() => showPanel('side', 'checks')}
    >
      <span>{governingCheck(worst)?.title}</span>
      <Utilisation value={worst.utilisation} status={worst.verdict} />
    </button>
  );
}
