import { useState } from 'react';
import { applyClimate, INTERNAL_PRESSURES, isGenerated, rivalCases, type Climate } from '../../../src-core/actions';
import { andThen, compact, idsOf, named, setFrameSpacing, type Edit } from '../../../src-core/editing';
import { climateSchema, frameSpacingOf, type Model } from '../../../src-core/model';
import { counted } from '../../../src-core/text';
import { DrawingPreview } from '../../editor/view';
import { closeDialog, useStore } from '../../state/store';
import { Formula } from '../../ui/controls';
import {
  byKind,
  CheckField,
  ChoiceField,
  commitOrNotify,
  field,
  narrowed,
  NumberField,
  NumbersField,
  withDefault,
  type Binding,
} from '../../ui/fields';
import { attempt, bindDraft, bindState, DraftDialog } from '../../ui/forms';
import { PressureFields } from './PressureFields';

const startingClimate = (model: Model): Required<Climate> => ({
  frameSpacing: frameSpacingOf(model) ?? 6,
  snow: { sk: 2 },
  wind: { qp: 0.6, length: model.hall?.length ?? 30 },
});

/** The spacing is the whole model's, so other loads may follow it. */
function generated(model: Model, { frameSpacing, ...inputs }: Climate, replace: boolean): Edit {
  const spaced = setFrameSpacing(model, frameSpacing ?? startingClimate(model).frameSpacing);
  return andThen(spaced, (next) => {
    const climate = compact({ frameSpacing: next.climate?.frameSpacing, ...inputs });
    return applyClimate({ ...next, climate }, { replace });
  });
}

const present = <T,>(bind: Binding<T | undefined>, start: T): Binding<boolean> =>
  byKind(
    bind,
    (value) => value !== undefined,
    (on) => (on ? start : undefined),
  );

function ClimateFields({ bind, start }: { bind: Binding<Climate>; start: Required<Climate> }) {
  const snow = narrowed(field(bind, 'snow'), (value) => value !== undefined);
  const wind = narrowed(field(bind, 'wind'), (value) => value !== undefined);
  return (
    <>
      <NumberField label="Frame spacing" unit="m" bind={field(bind, 'frameSpacing')} />
      <div className="group">
        <CheckField label="Snow, EN 1991-1-3" bind={present(field(bind, 'snow'), start.snow)} />
        {snow && (
          <>
            <NumberField label="On the ground s_k" unit="kN/m²" bind={field(snow, 'sk')} />
            <NumberField label="Exposure C_e" blank={1} bind={field(snow, 'exposure')} />
            <NumberField label="Thermal C_t" blank={1} bind={field(snow, 'thermal')} />
            <NumberField label="National μ in the lee" blank="Figure 5.3" bind={field(snow, 'leeward')} />
            <CheckField label="The snow cannot slide off" bind={withDefault(field(snow, 'retained'), false)} />
          </>
        )}
      </div>
      <div className="group">
        <CheckField label="Wind, EN 1991-1-4" bind={present(field(bind, 'wind'), start.wind)} />
        {wind && (
          <>
            <PressureFields bind={wind} />
            <NumberField label="Building length" unit="m" bind={field(wind, 'length')} />
            <NumberField
              label="Frame to gable"
              unit="m"
              blank={bind.values[0].frameSpacing}
              bind={field(wind, 'gableDistance')}
            />
            <NumberField label="Ridge height" unit="m" blank="As drawn" bind={field(wind, 'height')} />
            <NumbersField label="Internal c_pi" blank={INTERNAL_PRESSURES.join('; ')} bind={field(wind, 'internal')} />
          </>
        )}
      </div>
    </>
  );
}

function CasePreview({ model }: { model: Model }) {
  const [wanted, setWanted] = useState('');
  const cases = model.loadCases.filter(isGenerated);
  const shown = cases.find(({ id }) => id === wanted) ?? cases.at(0);
  if (!shown) return <p className="empty editor-preview">These inputs give no load case.</p>;
  return (
    <>
      <ChoiceField
        label={counted(cases.length, 'load case')}
        bind={bindState(shown.id, setWanted)}
        options={cases.map(({ id }) => [id, id])}
      />
      <div className="editor-preview">
        <DrawingPreview scene={{ model, loadCases: [shown.id] }} label={`The loads of ${shown.id}`} />
      </div>
      <p className="editor-note">
        <Formula text={shown.note ?? ''} />
      </p>
    </>
  );
}

export default function ClimateDialog() {
  const model = useStore((state) => state.model);
  const start = startingClimate(model);
  const [climate, setClimate] = useState<Climate>({ ...(model.climate ?? start), frameSpacing: start.frameSpacing });
  const [replace, setReplace] = useState(!model.climate);
  const { value: edit, fault } = attempt(() => generated(model, climate, replace));
  const rivals = named(idsOf(rivalCases(model, climate)));
  return (
    <DraftDialog
      title="Snow and wind"
      description="For a closed building with a flat or pitched roof of one or more bays, or a vault. The result is ordinary load cases."
      action="Generate"
      apply={
        edit && (() => commitOrNotify('generate snow and wind', () => ({ ...edit, notices: [] })) && closeDialog())
      }
      fault={fault}
      warnings={edit?.notices}
      preview={edit && <CasePreview model={edit.model} />}
    >
      <ClimateFields bind={bindDraft(climateSchema, climate, setClimate)} start={start} />
      {rivals && (
        <div className="group">
          <CheckField label={`Replace ${rivals}`} bind={bindState(replace, setReplace)} />
        </div>
      )}
    </DraftDialog>
  );
}
