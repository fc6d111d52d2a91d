import { useState } from 'react';
import { DEPTH_LABELS, REPORT_DEPTHS, type ReportDepth, type ReportFormat } from '../../../src-core/report';
import { counted } from '../../../src-core/text';
import { exportAs } from '../../document';
import { closeDialog, useStore } from '../../state/store';
import { Button, Dialog, Progress, Segmented } from '../../ui/controls';
import { bindModel, field, part, TextField } from '../../ui/fields';
import { LogoField } from './LogoField';
import { Preview } from './Preview';
import { useReport, type PreparedReport } from './use-report';
import './report.css';

const DEPTH_HINTS: Record<ReportDepth, string> = {
  summary: 'The verdict, each member’s governing check, the warnings and the assumptions.',
  governing:
    'The whole calculation, with each member’s governing checks of strength, stability and deflection written out.',
  full: 'Every check written out, every combination, and the other methods for comparison.',
};

export default function ReportDialog() {
  const model = useStore((state) => state.model);
  const [depth, setDepth] = useState<ReportDepth>('governing');
  const [saving, setSaving] = useState<PreparedReport>();
  const { prepared, problem } = useReport(model, depth);
  // A save that a newer report has overtaken never ends.
  const writing = saving !== undefined && saving === prepared;
  const whole = bindModel(model, 'change project details');
  const project = part(whole, 'project');

  async function save(format: ReportFormat): Promise<void> {
    if (!prepared) return;
    setSaving(prepared);
    await exportAs('report', format, () => prepared.reportApi.write(format));
    setSaving(undefined);
  }

  const footer = (
    <>
      <span className="report-count muted" role="status">
        {writing ? 'Saving…' : prepared && `${counted(prepared.pages, 'page')} of A4`}
      </span>
      <Button onClick={closeDialog}>Close</Button>
      <Button disabled={!prepared || writing} onClick={() => void save('html')}>
        Save as HTML
      </Button>
      <Button variant="primary" disabled={!prepared || writing} onClick={() => void save('pdf')}>
        Save as PDF
      </Button>
    </>
  );
  return (
    <Dialog title="Calculation report" size="full" footer={footer}>
      <div className="report-dialog">
        <div className="report-settings">
          <Segmented
            label="Depth"
            value={depth}
            options={REPORT_DEPTHS.map((value) => ({ value, label: DEPTH_LABELS[value] }))}
            onChange={setDepth}
          />
          <p className="muted">{DEPTH_HINTS[depth]}</p>
          <TextField label="Title" bind={field(whole, 'title')} />
          <TextField label="Project" bind={field(project, 'name')} />
          <TextField label="Job number" bind={field(project, 'jobNumber')} />
          <TextField label="Revision" bind={field(project, 'revision')} />
          <TextField label="Author" bind={field(project, 'author')} />
          <TextField label="Checker" bind={field(project, 'checker')} />
          <TextField label="Date" blank="today" bind={field(project, 'date')} />
          <LogoField bind={field(project, 'logo')} />
        </div>
        {prepared ? (
          <Preview prepared={prepared} />
        ) : (
          <div className="report-preview empty">
            {problem ? <p role="alert">There is no report. {problem}</p> : <Progress message="Writing the report" />}
          </div>
        )}
      </div>
    </Dialog>
  );
}
