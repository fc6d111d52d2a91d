import { Pencil } from 'lucide-react';
import { addSection, memberLengths, named, setMemberLength } from '../../../src-core/editing';
import {
  describeSection,
  findSteelGrade,
  isTapered,
  nationalValues,
  type Member,
  type Model,
} from '../../../src-core/model';
import { counted } from '../../../src-core/text';
import { openDialog } from '../../state/store';
import { IconButton } from '../../ui/controls';
import {
  bindItems,
  bindName,
  CheckField,
  ChoiceField,
  commit,
  commitOrNotify,
  field,
  Group,
  listedMaterialId,
  mapped,
  materialOptions,
  NumberField,
  part,
  SectionFields,
  TextField,
  withDefault,
  type Binding,
  type Option,
} from '../../ui/fields';
import { CurveFields } from './CurveFields';
import { CutOutFields } from './CutOutFields';
import { FireFields } from './FireFields';
import { FloorFields } from './FloorFields';
import { LoadList } from './LoadList';
import { MemberVerdict } from './MemberVerdict';
import { RestraintFields } from './RestraintFields';
import { SpringChoice } from './SpringChoice';

interface Props {
  model: Model;
  bind: Binding<Member>;
}

function SectionGroup({ model, bind }: Props) {
  const ids = new Set(bind.values.map(({ id }) => id));
  const used = new Set(bind.values.map(({ section }) => section));
  const sections = bindItems(model, 'sections', used, 'edit section');
  const others = model.members.filter(({ id, section }) => used.has(section) && !ids.has(id)).map(({ id }) => id);
  const [first] = bind.values;
  const detach = () => commitOrNotify('copy section', (now) => addSection(now, sections.values[0], [...ids]));
  return (
    <Group title="Section and material">
      <ChoiceField
        label="Section"
        bind={field(bind, 'section')}
        options={model.sections.map((s): Option<string> => [s.id, `${s.id} (${describeSection(s)})`])}
        after={<IconButton icon={Pencil} label="Edit sections" onClick={() => openDialog('sections', first.section)} />}
      />
      <SectionFields model={model} bind={sections} />
      {others.length > 0 && (
        <p className="field-hint">
          A new size also changes {named(others)}.{' '}
          {used.size === 1 && (
            <button type="button" className="field-link" onClick={detach}>
              Use a separate section
            </button>
          )}
        </p>
      )}
      {sections.values.some(isTapered) && (
        <ChoiceField
          label="Sawn edge"
          bind={withDefault(field(bind, 'sawnEdge'), 'top')}
          options={[
            ['top', 'Top'],
            ['bottom', 'Bottom'],
          ]}
        />
      )}
      <ChoiceField
        label="Material"
        bind={mapped(
          field(bind, 'material'),
          (id) => listedMaterialId(model, id),
          (_, id) => id,
        )}
        options={materialOptions(model, 'member')}
        after={
          <IconButton icon={Pencil} label="Edit materials" onClick={() => openDialog('materials', first.material)} />
        }
      />
    </Group>
  );
}

const JOINTS: Option<'rigid' | 'hinge'>[] = [
  ['rigid', 'Rigid'],
  ['hinge', 'Hinge'],
];

function EndsGroup({ bind }: Pick<Props, 'bind'>) {
  const ends = part(bind, 'ends');
  const only = bind.values.length === 1 ? bind.values[0] : undefined;
  return (
    <Group title="Ends" open>
      {(['start', 'end'] as const).map((end) => (
        <SpringChoice
          key={end}
          label={end === 'start' ? 'Start' : 'End'}
          unit="kNm/rad"
          bind={withDefault(field(ends, end), 'rigid')}
          options={JOINTS.map(([value, label]) => [
            value,
            only ? `${label} at ${end === 'start' ? only.from : only.to}` : label,
          ])}
        />
      ))}
      <CheckField label="Tension only" bind={withDefault(field(bind, 'tensionOnly'), false)} />
    </Group>
  );
}

function BucklingGroup({ bind }: Pick<Props, 'bind'>) {
  const lengths = part(bind, 'bucklingLength');
  const derived = { unit: 'm', blank: 'Derived' };
  return (
    <Group title="Buckling lengths" open>
      <NumberField label="In plane" {...derived} bind={field(lengths, 'inPlane')} />
      <NumberField label="Out of plane" {...derived} bind={field(lengths, 'outOfPlane')} />
      <NumberField label="Lateral-torsional" {...derived} bind={field(lengths, 'lateralTorsional')} />
      <NumberField label="Torsional" {...derived} bind={field(lengths, 'torsional')} />
      {bind.values.some(({ material }) => !findSteelGrade(material)) && (
        <NumberField label="Initial bow" unit="mm" blank="By material" bind={field(bind, 'bow')} />
      )}
    </Group>
  );
}

function DeflectionGroup({ model, bind }: Props) {
  const limits = part(bind, 'deflectionLimits');
  const usual = nationalValues(model.design);
  return (
    <Group title="Deflection limits" open={bind.values.some((m) => m.deflectionLimits ?? m.camber)}>
      <NumberField label="Instantaneous, L /" blank={usual.limitInstantaneous} bind={field(limits, 'instantaneous')} />
      <NumberField label="Final, L /" blank={usual.limitFinal} bind={field(limits, 'final')} />
      <NumberField label="Net final, L /" blank={usual.limitNetFinal} bind={field(limits, 'netFinal')} />
      <NumberField label="Sway, H /" blank={usual.limitSway} bind={field(limits, 'sway')} />
      <NumberField label="Camber" unit="mm" blank={0} bind={field(bind, 'camber')} />
    </Group>
  );
}

function GeometryGroup({ model, bind }: Props) {
  const [member] = bind.values;
  const now = memberLengths({ nodes: model.nodes, members: [member] }).get(member.id) ?? 0;
  const length: Binding<number> = {
    values: [Number(now.toFixed(3))],
    update: (change) => commit('set length', (current) => setMemberLength(current, member.id, change(now))),
  };
  return (
    <Group title="Name and geometry" open>
      <TextField label="Name" bind={bindName('member', member.id)} />
      <TextField label="From node" bind={field(bind, 'from')} />
      <TextField label="To node" bind={field(bind, 'to')} />
      <NumberField
        label="Length"
        unit="m"
        bind={length}
        hint={`A new length moves ${member.to}${member.rise ? ' along the circle' : ''}.`}
      />
    </Group>
  );
}

export function MemberInspector({ model, ids }: { model: Model; ids: string[] }) {
  const bind = bindItems(model, 'members', ids, 'edit members');
  if (bind.values.length === 0) return null;
  return (
    <section>
      <header>
        <h2>{ids.length === 1 ? `Member ${ids[0]}` : counted(ids.length, 'member')}</h2>
        <MemberVerdict ids={ids} />
      </header>
      <SectionGroup model={model} bind={bind} />
      <CurveFields model={model} bind={bind} />
      <EndsGroup bind={bind} />
      <RestraintFields model={model} bind={part(bind, 'restraints')} ids={ids} />
      <FireFields model={model} bind={bind} />
      <LoadList model={model} on="member" ids={ids} />
      <CutOutFields model={model} bind={bind} />
      <BucklingGroup bind={bind} />
      <DeflectionGroup model={model} bind={bind} />
      <FloorFields model={model} bind={bind} />
      {ids.length === 1 && <GeometryGroup model={model} bind={bind} />}
    </section>
  );
}
