import { addSection, deleteSection, named, sectionUsers } from '../../../src-core/editing';
import {
  describeSection,
  isSteelSection,
  isTapered,
  isThinWebbed,
  meanRatios,
  resolveMaterial,
  sectionProperties,
  toUnit,
  type Model,
  type Section,
  type Unit,
} from '../../../src-core/model';
import { significant } from '../../../src-core/text';
import { useStore } from '../../state/store';
import { bindItems, bindName, Figures, SectionFields, TextField } from '../../ui/fields';
import { ListEditor } from '../../ui/forms';
import { SectionSketch } from './SectionSketch';

function Properties({ model, section }: { model: Model; section: Section }) {
  const flange = model.members.find((member) => member.section === section.id)?.material;
  const web = isThinWebbed(section) ? section.webMaterial : undefined;
  const ratios = flange && web ? meanRatios(resolveMaterial(model, flange), resolveMaterial(model, web)) : undefined;
  const { A, Av, Iy, Wy, Iz, Wz, Itor } = sectionProperties(section, 0, ratios);
  const rows: [string, number, Unit][] = [
    ['A', A, 'mm²'],
    ['A_v', Av, 'mm²'],
    ['I_y', Iy, 'mm⁴'],
    ['W_y', Wy, 'mm³'],
    ['I_z', Iz, 'mm⁴'],
    ['W_z', Wz, 'mm³'],
    ['I_tor', Itor, 'mm⁴'],
  ];
  const known = rows.filter(([, value]) => value > 0 && value < Infinity);
  return (
    <>
      <Figures rows={known.map(([symbol, value, unit]) => [symbol, significant(toUnit(value, unit)), unit])} />
      {isSteelSection(section) && (
        <p className="field-hint">The shear area is that for stiffness, and the moduli are elastic.</p>
      )}
      {isTapered(section) && <p className="field-hint">At the start of the member.</p>}
      {web && <p className="field-hint">{ratios ? `Transformed to ${flange}.` : 'As if all of one material.'}</p>}
    </>
  );
}

function Detail({ model, id, choose }: { model: Model; id: string; choose: (id: string) => void }) {
  const bind = bindItems(model, 'sections', [id], 'edit section');
  const users = sectionUsers(model, id);
  return (
    <div className="editor-columns">
      <div>
        <TextField label="Name" bind={bindName('section', id, choose)} />
        <SectionFields model={model} bind={bind} />
        <p className="field-hint">{users.length > 0 ? `Used by ${named(users)}.` : 'No member uses it.'}</p>
      </div>
      <div>
        <SectionSketch section={bind.values[0]} />
        <Properties model={model} section={bind.values[0]} />
      </div>
    </div>
  );
}

export default function SectionsDialog() {
  const model = useStore((state) => state.model);
  const find = (id: string) => model.sections.find((section) => section.id === id);
  return (
    <ListEditor
      title="Sections"
      noun="section"
      items={model.sections.map((section) => ({ id: section.id, detail: describeSection(section) }))}
      additions={{ Section: (now) => addSection(now) }}
      copy={(now, id) => addSection(now, find(id))}
      remove={deleteSection}
      empty="The model has no sections yet."
    >
      {(id, choose) => <Detail model={model} id={id} choose={choose} />}
    </ListEditor>
  );
}
