import { useState } from 'react';
import { hallSchema } from '../../../src-core/model';
import { HALL_DEFAULTS, updateHall } from '../../../src-core/templates';
import { closeDialog, useStore } from '../../state/store';
import { commitOrNotify } from '../../ui/fields';
import { attempt, bindDraft, DraftDialog } from '../../ui/forms';
import { ModelPreview } from './ModelPreview';
import { HallFields } from './TemplateFields';

export default function HallDialog() {
  const model = useStore((state) => state.model);
  const [inputs, setInputs] = useState(model.hall ?? HALL_DEFAULTS);
  const { value: edit, fault } = attempt(() => updateHall(model, inputs));
  return (
    <DraftDialog
      title="Hall inputs"
      description="Your sections, materials, settings and added loads stay."
      action="Apply"
      apply={edit && (() => commitOrNotify('change hall', () => ({ ...edit, notices: [] })) && closeDialog())}
      fault={fault}
      warnings={edit?.notices}
      preview={edit && <ModelPreview model={edit.model} />}
    >
      <HallFields bind={bindDraft(hallSchema, inputs, setInputs)} />
    </DraftDialog>
  );
}
