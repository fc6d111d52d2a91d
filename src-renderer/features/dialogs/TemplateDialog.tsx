import { useState, type ReactNode } from 'react';
import type * as z from 'zod';
import { hallSchema, type Model } from '../../../src-core/model';
import {
  BEAM_DEFAULTS,
  beamSchema,
  continuousBeam,
  HALL_DEFAULTS,
  PORTAL_DEFAULTS,
  portalFrame,
  portalSchema,
  TIED_ROOF_DEFAULTS,
  tiedRoof,
  tiedRoofSchema,
  timberHall,
} from '../../../src-core/templates';
import { confirmDiscard } from '../../document';
import { closeDialog, openDialog, openModel, useStore } from '../../state/store';
import { ChoiceField, Group, optionsOf, type Binding } from '../../ui/fields';
import { attempt, bindDraft, bindState, DraftDialog } from '../../ui/forms';
import { ModelPreview } from './ModelPreview';
import { BeamFields, HallFields, PortalFields, TiedRoofFields } from './TemplateFields';

/** Each template opens with the inputs that it had last. */
const remembered = new Map<string, unknown>();

interface TemplateProps<T> {
  kind: string;
  title: string;
  description: string;
  schema: z.ZodType<T>;
  defaults: T;
  build: (inputs: T) => Model;
  children: (bind: Binding<T>) => ReactNode;
}

function Template<T>({ kind, title, description, schema, defaults, build, children }: TemplateProps<T>) {
  const [inputs, setInputs] = useState(() => schema.safeParse(remembered.get(kind)).data ?? defaults);
  const { value: model, fault } = attempt(() => build(inputs));
  const create = async (made: Model) => {
    remembered.set(kind, inputs);
    if (!(await confirmDiscard())) return openDialog('template', kind);
    closeDialog();
    openModel(made, { unsaved: true });
  };
  return (
    <DraftDialog
      title={title}
      description={description}
      action="Create"
      apply={model && (() => create(model))}
      fault={fault}
      preview={model && <ModelPreview model={model} />}
    >
      {children(bindDraft(schema, inputs, setInputs))}
    </DraftDialog>
  );
}

function HallTemplate() {
  const [basis, setBasis] = useState<'example' | 'code'>('example');
  const hint =
    basis === 'example'
      ? '1.2 G + 1.5 S + 1.5 W alone, given buckling lengths, no shear deformation.'
      : 'Generated combinations and derived buckling lengths.';
  return (
    <Template
      kind="hall"
      title="New hall"
      description="A tied glulam roof on fixed columns. The inputs stay with the model, under Model › Hall inputs."
      schema={hallSchema}
      defaults={HALL_DEFAULTS}
      build={(inputs) => timberHall(inputs, basis)}
    >
      {(bind) => (
        <>
          <HallFields bind={bind} />
          <Group title="Design">
            <ChoiceField
              label="Basis"
              bind={bindState(basis, setBasis)}
              hint={hint}
              options={optionsOf({ example: 'As the example', code: 'The Eurocodes' })}
            />
          </Group>
        </>
      )}
    </Template>
  );
}

const STARTING = 'The sections are a starting point, to be changed or sized afterwards.';

export default function TemplateDialog() {
  const kind = useStore((state) => state.dialog?.argument);
  if (kind === 'hall') return <HallTemplate />;
  if (kind === 'beam') {
    const template = { kind, schema: beamSchema, defaults: BEAM_DEFAULTS, build: continuousBeam };
    return (
      <Template key={kind} title="New continuous beam" description={STARTING} {...template}>
        {(bind) => <BeamFields bind={bind} />}
      </Template>
    );
  }
  if (kind === 'tied-roof') {
    const template = { kind, schema: tiedRoofSchema, defaults: TIED_ROOF_DEFAULTS, build: tiedRoof };
    return (
      <Template key={kind} title="New tied roof" description={STARTING} {...template}>
        {(bind) => <TiedRoofFields bind={bind} />}
      </Template>
    );
  }
  const template = { kind: 'portal', schema: portalSchema, defaults: PORTAL_DEFAULTS, build: portalFrame };
  return (
    <Template key="portal" title="New portal frame" description={STARTING} {...template}>
      {(bind) => <PortalFields bind={bind} />}
    </Template>
  );
}
