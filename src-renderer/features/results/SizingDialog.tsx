import { useEffect, useState } from 'react';
import type { SizingProgress, SizingResult } from '../../../src-core/sizing';
import { fixed, formatUtilisation, listed } from '../../../src-core/text';
import { startSizing } from '../../state/solver';
import { closeDialog, edit, messageOf, useStore } from '../../state/store';
import { Status } from '../../ui/checks';
import { Button, Dialog, Progress } from '../../ui/controls';
import './results.css';

function change(before: number, after: number): string {
  if (before === 0) return '';
  const percent = fixed((100 * (after - before)) / before, 0);
  return `${after > before && percent !== '0' ? '+' : ''}${percent} %`;
}

function Outcome({ result: { groups, before, after, passes, exhaustive } }: { result: SizingResult }) {
  const totals = [
    ['Timber volume', 'volume', 'm³', 2],
    ['Timber mass', 'mass', 'kg', 0],
  ] as const;
  return (
    <>
      <p className="result-outcome" role="status">
        <Status status={passes ? 'pass' : 'fail'} worded />
        {passes ? 'With these sections every member passes.' : 'The listed sizes cannot make every check pass.'}
        {passes && !exhaustive && ' Not every lighter choice was tried.'}
      </p>
      <table className="result-table">
        <thead>
          <tr>
            <th>Section</th>
            <th>Members</th>
            <th>Before</th>
            <th>After</th>
            <th className="result-right">Utilisation</th>
          </tr>
        </thead>
        <tbody>
          {groups.map(({ section, members, before: old, after: sized, utilisation, note }) => (
            <tr key={section}>
              <th scope="row">{section}</th>
              <td>{listed(members, 6)}</td>
              <td>{old}</td>
              <td>
                {sized === old ? <span className="muted">unchanged</span> : <strong>{sized}</strong>}
                {note && <span className="check-clause">{note}</span>}
              </td>
              <td className="result-right">
                {utilisation !== null && utilisation > 1 && <Status status="fail" />} {formatUtilisation(utilisation)}
              </td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          {totals.map(([label, key, unit, decimals]) => (
            <tr key={key}>
              <th scope="row" colSpan={2}>
                {label}
              </th>
              <td>{`${fixed(before[key], decimals)} ${unit}`}</td>
              <td colSpan={2}>
                <strong>{`${fixed(after[key], decimals)} ${unit}`}</strong>{' '}
                <span className="muted">{change(before[key], after[key])}</span>
              </td>
            </tr>
          ))}
        </tfoot>
      </table>
    </>
  );
}

export default function SizingDialog() {
  const model = useStore((state) => state.model);
  const [progress, setProgress] = useState<SizingProgress>({ done: 0, message: 'Starting' });
  const [ended, setEnded] = useState<{ model: unknown; result?: SizingResult; problem?: string }>();
  useEffect(() => {
    const job = startSizing(model, setProgress);
    job.result.then(
      (result) => setEnded({ model, result }),
      (error: unknown) => setEnded({ model, problem: messageOf(error) }),
    );
    return job.cancel;
  }, [model]);

  const { result, problem } = ended?.model === model ? ended : {};
  const changes = result?.groups.some(({ before, after }) => before !== after);
  const apply = () => {
    if (result) edit('size members', result.model);
    closeDialog();
  };
  const footer = (
    <>
      <Button onClick={closeDialog}>{changes === false || problem ? 'Close' : 'Cancel'}</Button>
      <Button variant="primary" disabled={!changes} onClick={apply}>
        Apply
      </Button>
    </>
  );
  return (
    <Dialog
      title="Size members"
      description="The lightest standard size that passes, for each group of members that share a section. Sizes are in mm; the lists are in the design settings."
      footer={footer}
    >
      {result && <Outcome result={result} />}
      {problem && <p role="alert">The members could not be sized. {problem}</p>}
      {!result && !problem && <Progress {...progress} />}
    </Dialog>
  );
}
