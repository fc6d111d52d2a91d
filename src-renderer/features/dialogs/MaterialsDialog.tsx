import { addMaterial, compact, deleteMaterial, materialUsers, named, NEW_MATERIALS } from '../../../src-core/editing';
import {
  findStrengthClass,
  PANEL_FAMILIES,
  PANEL_GRADES,
  type Material,
  type Model,
  type StrengthValues,
} from '../../../src-core/model';
import { capitalised } from '../../../src-core/text';
import { useStore } from '../../state/store';
import {
  bindItems,
  bindName,
  byKind,
  ChoiceField,
  CLASS_OPTIONS,
  field,
  having,
  mapped,
  narrowed,
  NumberField,
  tagged,
  TextField,
  type Binding,
} from '../../ui/fields';
import { ListEditor } from '../../ui/forms';

type WoodMaterial = Exclude<Material, { kind: 'elastic' }>;
type Key = keyof StrengthValues;

const STRENGTHS: [Key, string][] = [
  ['fmk', 'Bending f_m,k'],
  ['ft0k', 'Tension f_t,0,k'],
  ['ft90k', 'Tension f_t,90,k'],
  ['fc0k', 'Compression f_c,0,k'],
  ['fc90k', 'Compression f_c,90,k'],
  ['fvk', 'Shear f_v,k'],
];

const STIFFNESSES: [Key, string][] = [
  ['E0mean', 'E_0,mean'],
  ['E005', 'E_0,05'],
  ['E90mean', 'E_90,mean'],
  ['Gmean', 'G_mean'],
  ['G005', 'G_0,05'],
  ['rhok', 'Density ρ_k'],
  ['rhomean', 'Density ρ_mean'],
];

function WoodFields({ bind }: { bind: Binding<WoodMaterial> }) {
  const [material] = bind.values;
  const base = 'base' in material ? findStrengthClass(material.base)?.values : undefined;
  const lvl = tagged(bind, 'kind', 'lvl');
  const panel = tagged(bind, 'kind', 'panel');
  const fields = (rows: [Key, string][]) =>
    rows.map(([key, label]) => (
      <NumberField
        key={key}
        label={label}
        unit={key.startsWith('rho') ? 'kg/m³' : 'MPa'}
        blank={base?.[key] ?? (key === 'G005' ? '2/3 of the mean' : 'Not declared')}
        bind={field(bind, key)}
      />
    ));
  return (
    <div className="editor-columns group">
      <div>
        {fields(STRENGTHS)}
        {panel && (
          <NumberField label="Rolling shear f_v,90,k" unit="MPa" blank="Not declared" bind={field(panel, 'fv90k')} />
        )}
        {lvl && <NumberField label="Size exponent s" bind={field(lvl, 's')} />}
      </div>
      <div>{fields(STIFFNESSES)}</div>
    </div>
  );
}

function PanelKind({ bind }: { bind: Binding<Extract<Material, { kind: 'panel' }>> }) {
  const family = byKind(
    bind,
    (panel) => panel.family,
    (next, panel) => compact({ ...panel, family: next, grade: undefined }),
  );
  const grades = PANEL_GRADES[bind.values[0].family].map((grade) => [grade, grade] as const);
  return (
    <>
      <ChoiceField label="Family" bind={family} options={PANEL_FAMILIES.map((name) => [name, capitalised(name)])} />
      <ChoiceField label="Grade" bind={field(bind, 'grade')} options={[[undefined, 'Not given'], ...grades]} />
    </>
  );
}

function Detail({ model, id, choose }: { model: Model; id: string; choose: (id: string) => void }) {
  const bind = bindItems(model, 'materials', [id], 'edit material');
  const graded = having(bind, 'base');
  const panel = tagged(bind, 'kind', 'panel');
  const elastic = tagged(bind, 'kind', 'elastic');
  const wooden = narrowed(bind, (material): material is WoodMaterial => material.kind !== 'elastic');
  const users = materialUsers(model, id);
  const spelling = (name: string) => findStrengthClass(name)?.name ?? name;
  return (
    <>
      <div className="editor-columns editor-head">
        <div>
          <TextField label="Name" bind={bindName('material', id, choose)} />
          {graded && (
            <ChoiceField
              label="Strength class"
              bind={mapped(field(graded, 'base'), spelling, (_, name) => name)}
              options={CLASS_OPTIONS}
            />
          )}
          {panel && <PanelKind bind={panel} />}
          {elastic && (
            <>
              <NumberField label="Modulus E" unit="MPa" bind={field(elastic, 'E')} />
              <NumberField label="Shear modulus G" unit="MPa" bind={field(elastic, 'G')} />
              <NumberField label="Density" unit="kg/m³" blank="Weightless" bind={field(elastic, 'density')} />
              <NumberField label="Design stress f_d" unit="MPa" blank="Not checked" bind={field(elastic, 'fd')} />
            </>
          )}
        </div>
        <div>
          <p className="field-hint">{users.length > 0 ? `Used by ${named(users)}.` : 'Nothing uses it yet.'}</p>
          {graded && <p className="field-hint">An empty field takes the value of the class, shown in grey.</p>}
          {wooden && !graded && (
            <p className="field-warning">Enter the maker's declared values. The starting ones are only typical.</p>
          )}
        </div>
      </div>
      {wooden && <WoodFields bind={wooden} />}
    </>
  );
}

function kindOf(material: Material): string {
  if ('base' in material) return material.base;
  return material.kind === 'panel' ? capitalised(material.family) : material.kind === 'lvl' ? 'LVL' : 'Elastic';
}

export default function MaterialsDialog() {
  const model = useStore((state) => state.model);
  const materials = model.materials ?? [];
  const adding = (like: Material) => (now: Model) => addMaterial(now, like);
  return (
    <ListEditor
      title="Materials"
      description="The strength classes of EN 338 and EN 14080 are always at hand. These are the model's own materials."
      noun="material"
      items={materials.map((material) => ({ id: material.id, detail: kindOf(material) }))}
      additions={{
        'Strength class, to read or change': adding(NEW_MATERIALS.timber),
        LVL: adding(NEW_MATERIALS.lvl),
        'Panel, for webs': adding(NEW_MATERIALS.panel),
        'Elastic, such as steel': adding(NEW_MATERIALS.elastic),
      }}
      copy={(now, id) => addMaterial(now, materials.find((material) => material.id === id) ?? NEW_MATERIALS.timber)}
      remove={deleteMaterial}
      empty="Add LVL, a panel or steel, or a strength class whose values you want to read or change."
    >
      {(id, choose) => <Detail model={model} id={id} choose={choose} />}
    </ListEditor>
  );
}
