import { compact, edited } from '../../../src-core/editing';
import { annexValues, NATIONAL_LABELS, type Design, type Model, type NationalValues } from '../../../src-core/model';
import { STANDARD_SIZES } from '../../../src-core/sizing';
import { counted } from '../../../src-core/text';
import { useStore } from '../../state/store';
import { Button, Dialog, Tabs } from '../../ui/controls';
import {
  AnalysisFields,
  BasisFields,
  bindModel,
  CheckField,
  ChoiceField,
  commitOrNotify,
  DURATION_LABELS,
  field,
  Group,
  mapped,
  NumberField,
  NumbersField,
  optionsOf,
  part,
  PsiField,
  TextField,
  withDefault,
  type Binding,
} from '../../ui/fields';
import { DoneButton } from '../../ui/forms';

function General({ bind }: { bind: Binding<Model> }) {
  const design = part(bind, 'design');
  const law = part(design, 'strainLaw');
  return (
    <div className="editor-columns">
      <div>
        <Group title="Basis">
          <BasisFields bind={bind} />
        </Group>
        <Group title="Analysis">
          <AnalysisFields bind={bind} />
        </Group>
      </div>
      <div>
        <Group title="Checks">
          <ChoiceField
            label="Out-of-plane buckling"
            hint="Of each member. The whole frame is checked by eigenvalue either way."
            bind={withDefault(field(design, 'outOfPlane'), 'formula')}
            options={optionsOf({ formula: 'By formula', eigenvalue: 'By eigenvalue' })}
          />
          <ChoiceField
            label="Twisting checks"
            hint="Torsional and flexural-torsional buckling after Hassan (2021), which the code does not have."
            bind={withDefault(field(design, 'twistingChecks'), 'govern')}
            options={optionsOf({ govern: 'Govern the verdict', advise: 'Only warn' })}
          />
          <NumberField label="γ_M for all timber" blank="National value" bind={field(design, 'gammaM')} />
          <NumberField label="k_cr for all timber" blank="National value" bind={field(design, 'kcr')} />
          <CheckField label="Size factor k_h" bind={withDefault(field(design, 'sizeFactor'), true)} />
          <CheckField
            label="Reduce shear beside stated bearings"
            hint="Only where all loads act on the top edge."
            bind={withDefault(field(design, 'reducedShear'), false)}
          />
          <CheckField
            label="Shear deformation in k_c, after Śliwka (2016)"
            bind={withDefault(field(design, 'shearInBuckling'), false)}
          />
        </Group>
        <Group title="Compression law of the strain-based column">
          <NumberField label="Exponent n" blank={7} bind={field(law, 'exponent')} />
          <NumberField label="Peak strain ε_0 E / f" blank={1.25} bind={field(law, 'peakStrain')} />
          <NumberField label="Residual f_u / f" blank={0.85} bind={field(law, 'residual')} />
          <p className="field-hint">These three values of Glos's law are not confirmed by the paper.</p>
        </Group>
      </div>
    </div>
  );
}

type Key = keyof NationalValues;
type KeyOf<V> = { [K in Key]: NationalValues[K] extends V ? K : never }[Key];
const KEYS = Object.keys(NATIONAL_LABELS) as Key[];

function NationalField({
  name,
  bind,
  annex,
}: {
  name: Key;
  bind: Binding<Partial<NationalValues>>;
  annex: NationalValues;
}) {
  const label = NATIONAL_LABELS[name];
  const holds = <V,>(key: Key, is: (value: unknown) => value is V): key is KeyOf<V> & Key => is(annex[key]);
  if (name === 'expression') {
    const options = optionsOf({ '6.10': '6.10', '6.10a/b': '6.10a and 6.10b' });
    return <ChoiceField label={label} bind={withDefault(field(bind, name), annex[name])} options={options} />;
  }
  if (name === 'psiSnow' || name === 'psiWind')
    return <PsiField label={label} usual={annex[name]} bind={field(bind, name)} />;
  if (holds(name, (value) => typeof value === 'number')) {
    return <NumberField label={label} blank={Number(annex[name].toFixed(4))} bind={field(bind, name)} />;
  }
  if (holds(name, (value) => typeof value === 'boolean')) {
    return <CheckField label={label} bind={withDefault(field(bind, name), annex[name])} />;
  }
  return (
    <ChoiceField
      label={label}
      bind={withDefault(field(bind, name), annex[name])}
      options={optionsOf(DURATION_LABELS)}
    />
  );
}

function National({ bind }: { bind: Binding<Model> }) {
  const design = part(bind, 'design');
  const national = part(design, 'national');
  const annex = annexValues(design.values[0]);
  const own = Object.keys(national.values[0]).length;
  const reset = () =>
    commitOrNotify('reset national values', (now) =>
      edited({ ...now, design: compact({ ...now.design, national: undefined }) }),
    );
  return (
    <>
      <div className="editor-columns editor-head">
        <div>
          <BasisFields bind={bind} />
        </div>
        <div>
          <p className="field-hint">An empty field takes the annex's value, shown in grey.</p>
          {own > 0 && <Button onClick={reset}>Reset {counted(own, 'changed value')}</Button>}
        </div>
      </div>
      <div className="editor-national group">
        {KEYS.map((name) => (
          <NationalField key={name} name={name} bind={national} annex={annex} />
        ))}
      </div>
    </>
  );
}

const SIZE_LISTS = optionsOf({ glulam: 'Glulam', sawn: 'Sawn timber', lvl: 'LVL' });

function Sizes({ design }: { design: Binding<Design> }) {
  const ascending = (values: readonly number[]) => [...new Set(values)].sort((a, b) => a - b);
  return SIZE_LISTS.map(([product, title]) => {
    const stored = field(part(design, 'sizes'), product);
    const list = (key: 'widths' | 'depths') =>
      mapped(
        stored,
        (own): number[] | undefined => [...(own ?? STANDARD_SIZES[product])[key]],
        (own, values) => {
          const { widths, depths } = own ?? STANDARD_SIZES[product];
          return { widths: [...widths], depths: [...depths], [key]: ascending(values ?? STANDARD_SIZES[product][key]) };
        },
      );
    return (
      <Group key={product} title={title}>
        <NumbersField label="Widths" unit="mm" blank="The standard list" bind={list('widths')} />
        <NumbersField label="Depths" unit="mm" blank="The standard list" lines={2} bind={list('depths')} />
      </Group>
    );
  });
}

function Project({ bind }: { bind: Binding<Model> }) {
  const project = part(bind, 'project');
  return (
    <div className="editor-columns">
      <Group title="For the report">
        <TextField label="Title" blank="Untitled" bind={field(bind, 'title')} />
        <TextField label="Project" blank="" bind={field(project, 'name')} />
        <TextField label="Author" blank="" bind={field(project, 'author')} />
        <TextField label="Date" blank="The day of the report" bind={field(project, 'date')} />
      </Group>
    </div>
  );
}

export default function SettingsDialog() {
  const bind = bindModel(
    useStore((state) => state.model),
    'edit settings',
  );
  const tabs = [
    { id: 'general', label: 'General', content: <General bind={bind} /> },
    { id: 'national', label: 'National values', content: <National bind={bind} /> },
    { id: 'sizes', label: 'Standard sizes', content: <Sizes design={part(bind, 'design')} /> },
    { id: 'project', label: 'Project', content: <Project bind={bind} /> },
  ];
  return (
    <Dialog title="Design settings" size="large" footer={<DoneButton />}>
      <div className="editor-settings">
        <Tabs label="Settings" tabs={tabs} />
      </div>
    </Dialog>
  );
}
