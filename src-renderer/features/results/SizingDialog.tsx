import { useEffect, useState } from 'react';
import type { Model } from '../../../src-core/model';
import { DEFAULT_SIZING_RULES, type SizingProgress, type SizingResult } from '../../../src-core/sizing';
import { startSizing } from '../../state/solver';
import { closeDialog, edit, messageOf, useStore } from '../../state/store';
import { Status } from '../../ui/checks';
import { Button, Dialog, Progress } from '../../ui/controls';
import { bindModel, CheckField, field, NumberField, part, withDefault } from '../../ui/fields';
import { SizingTable } from './SizingTable';
import './results.css';
import './sizing.css';

function Rules({ model }: { model: Model }) {
  const rules = part(part(bindModel(model, 'edit sizing rules'), 'design'), 'sizing');
  const { maxDepthToWidth, maxTaper, symmetry, matchJoints } = DEFAULT_SIZING_RULES;
  return (
    <div className="sizing-rules" role="group" aria-label="Limits and ties">
      <NumberField label="Greatest h/b" blank={maxDepthToWidth} bind={field(rules, 'maxDepthToWidth')} />
      <CheckField label="Keep mirrored members alike" bind={withDefault(field(rules, 'symmetry'), symmetry)} />
      <NumberField label="Steepest taper" unit="°" blank={maxTaper} bind={field(rules, 'maxTaper')} />
      <CheckField
        label="Match sizes at rigid knees, ridges and splices"
        bind={withDefault(field(rules, 'matchJoints'), matchJoints)}
      />
    </div>
  );
}

function Outcome({ result: { passes, exhaustive, obstacles } }: { result: SizingResult }) {
  const failure =
    obstacles.length > 0 ? 'Some sections could not be sized.' : 'The listed sizes cannot make every check pass.';
  return (
    <>
      <p className="result-outcome" role="status">
        <Status status={passes ? 'pass' : 'fail'} worded />
        {passes ? 'With these sections every member passes.' : failure}
        {passes && !exhaustive && ' Not every lighter choice was tried.'}
      </p>
      {obstacles.map(({ sections, message }) => (
        <p key={sections[0]} className="field-warning">
          {message}
        </p>
      ))}
    </>
  );
}

function Ties({ ties }: Pick<SizingResult, 'ties'>) {
  if (ties.length === 0) return <p className="muted">No members were tied by symmetry or at a joint.</p>;
  return (
    <section className="result-section" aria-label="Sized alike">
      <h3>Sized alike</h3>
      <ul className="result-list">
        {ties.map(({ kind, description }) => (
          <li key={kind}>{description}</li>
        ))}
      </ul>
    </section>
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
      description="The lightest standard size that passes, for each group of members that share a section. Sizes are in mm; the lists are in the design settings. Limits and locks are kept in the model as you set them."
      footer={footer}
    >
      <Rules model={model} />
      <div className="sizing-status">
        {result && <Outcome result={result} />}
        {problem && <p role="alert">The members could not be sized. {problem}</p>}
        {!result && !problem && <Progress {...progress} />}
      </div>
      <SizingTable model={model} result={result} />
      {result && <Ties ties={result.ties} />}
    </Dialog>
  );
}
