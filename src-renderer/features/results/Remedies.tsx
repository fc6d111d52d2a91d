import { useEffect, useState } from 'react';
import type { Model } from '../../../src-core/model';
import type { Remedy } from '../../../src-core/sizing';
import { formatUtilisation } from '../../../src-core/text';
import { startRemedies, type Job } from '../../state/solver';
import { edit, messageOf, openDialog, useStore } from '../../state/store';
import { Button, Progress } from '../../ui/controls';

/** A search takes a worker of its own, so it waits until the edits pause. */
const PAUSE_MS = 250;

type Search = { model: Model; found?: Remedy[]; problem?: string };

function useRemedies(memberId: string): { search?: Search; cancel: () => void } {
  const model = useStore((state) => (state.gesture || state.results.designStale ? null : state.model));
  const [search, setSearch] = useState<Search>();
  const own = search?.model === model ? search : undefined;
  const wanted = own ? null : model;
  useEffect(() => {
    if (!wanted) return;
    let job: Job<Remedy[]> | undefined;
    const timer = setTimeout(() => {
      job = startRemedies(wanted, memberId);
      job.result.then(
        (found) => setSearch({ model: wanted, found }),
        (error: unknown) => setSearch({ model: wanted, problem: `No remedy could be worked out. ${messageOf(error)}` }),
      );
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      job?.cancel();
    };
  }, [wanted, memberId]);
  return { search: own, cancel: () => model && setSearch({ model, problem: 'The search was cancelled.' }) };
}

export function Remedies({ memberId }: { memberId: string }) {
  const { search, cancel } = useRemedies(memberId);
  return (
    <section className="result-section result-remedies" aria-label="Remedies">
      <h3>To make it pass</h3>
      {!search && <Progress message="Looking for remedies" onCancel={cancel} />}
      {search?.problem && <p className="muted">{search.problem}</p>}
      {search?.found?.length === 0 && (
        <p className="muted">
          No single change of size or restraint is enough.{' '}
          <button type="button" className="check-link" onClick={() => openDialog('sizing')}>
            Size all members
          </button>
        </p>
      )}
      {search?.found?.map(({ description, change, cautions, utilisation, model }) => (
        <div key={description} className="result-remedy">
          <span className="check-name">
            {change}
            {cautions.length > 0 && <span className="check-clause result-caution">{cautions.join(' ')}</span>}
          </span>
          <span className="check-figure">→ {formatUtilisation(utilisation)}</span>
          <Button aria-label={`Apply: ${change}`} onClick={() => edit('apply remedy', model)}>
            Apply
          </Button>
        </div>
      ))}
    </section>
  );
}
