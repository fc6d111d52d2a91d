import { useState } from 'react';
import { climateWarnings } from '../../../src-core/actions';
import type { Model } from '../../../src-core/model';
import {
  inputSchema,
  modelOf,
  TEMPLATE_KINDS,
  TEMPLATES,
  type Inputs,
  type TemplateKind,
} from '../../../src-core/templates';
import { confirmDiscard } from '../../document';
import { closeDialog, openDialog, openModel, useStore } from '../../state/store';
import { attempt, bindDraft, DraftDialog } from '../../ui/forms';
import { ModelPreview } from './ModelPreview';
import { TemplateFields } from './TemplateFields';

/** Each template opens with the inputs that it had last. */
const remembered = new Map<TemplateKind, Inputs>();

function NewFromTemplate({ kind }: { kind: TemplateKind }) {
  const { label, defaults } = TEMPLATES[kind];
  const [inputs, setInputs] = useState<Inputs>(remembered.get(kind) ?? { ...defaults });
  const { value: model, fault } = attempt(() => modelOf({ kind, inputs }));
  const create = async (made: Model) => {
    remembered.set(kind, inputs);
    if (!(await confirmDiscard())) return openDialog('template', kind);
    closeDialog();
    openModel(made, { unsaved: true });
  };
  return (
    <DraftDialog
      title={`New ${label.toLowerCase()}`}
      description="The sections are a start, to be sized afterwards. Model › Template inputs opens this again."
      action="Create"
      apply={model && (() => create(model))}
      fault={fault}
      warnings={model && climateWarnings(model).map(({ message }) => message)}
      preview={model && <ModelPreview model={model} />}
    >
      <TemplateFields kind={kind} bind={bindDraft(inputSchema(kind), inputs, setInputs)} />
    </DraftDialog>
  );
}

export default function TemplateDialog() {
  const wanted = useStore((state) => state.dialog?.argument);
  const kind = TEMPLATE_KINDS.find((each) => each === wanted) ?? 'portal';
  return <NewFromTemplate key={kind} kind={kind} />;
}
