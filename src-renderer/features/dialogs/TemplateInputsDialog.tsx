import { useState } from 'react';
import { edited } from '../../../src-core/editing';
import { inputSchema, labelOf, templateInputs, updateTemplate } from '../../../src-core/templates';
import { closeDialog, useStore } from '../../state/store';
import { commitOrNotify } from '../../ui/fields';
import { attempt, bindDraft, DraftDialog } from '../../ui/forms';
import { ModelPreview } from './ModelPreview';
import { TemplateFields } from './TemplateFields';

export default function TemplateInputsDialog() {
  const model = useStore((state) => state.model);
  const [start] = useState(() => templateInputs(model));
  const [inputs, setInputs] = useState(start?.inputs ?? {});
  if (!start) return null;
  const cleared = Object.fromEntries(Object.keys(start.inputs).map((key) => [key, undefined]));
  const { value: edit, fault } = attempt(() => updateTemplate(model, { ...cleared, ...inputs }));
  return (
    <DraftDialog
      title={`${labelOf(start.kind)} inputs`}
      description="Your sections, materials, settings and added loads stay."
      action="Apply"
      apply={edit && (() => commitOrNotify('change template inputs', () => edited(edit.model)) && closeDialog())}
      fault={fault}
      warnings={edit && [...(templateInputs(edit.model)?.departures ?? []), ...edit.notices]}
      preview={edit && <ModelPreview model={edit.model} />}
    >
      <TemplateFields kind={start.kind} bind={bindDraft(inputSchema(start.kind), inputs, setInputs)} />
    </DraftDialog>
  );
}
