import { Plus, Trash2 } from 'lucide-react';
import { usualHole, usualNotch, withHoles, withNotch } from '../../../src-core/editing';
import {
  byId,
  depthAt,
  hasCutOuts,
  isTapered,
  MEMBER_ENDS,
  type Hole,
  type Member,
  type Model,
  type Notch,
} from '../../../src-core/model';
import { notify } from '../../state/store';
import { Button, IconButton } from '../../ui/controls';
import {
  CheckField,
  ChoiceField,
  field,
  Group,
  mapped,
  narrowed,
  NumberField,
  part,
  withDefault,
  type Binding,
  type Fault,
  type Option,
} from '../../ui/fields';

interface Props {
  model: Model;
  bind: Binding<Member>;
}

const EDGES: Option<Notch['edge']>[] = [
  [undefined, "The support's side"],
  ['top', 'Top'],
  ['bottom', 'Bottom'],
];

function NotchFields({ model, bind, end }: Props & { end: 'start' | 'end' }) {
  const notch = narrowed(field(part(bind, 'notches'), end), (one): one is Notch => one !== undefined);
  const notched = mapped(
    bind,
    ({ notches }) => notches?.[end] !== undefined,
    (member, wanted) => {
      const section = byId(model.sections).get(member.section);
      const other = member.notches?.[end === 'start' ? 'end' : 'start'];
      const usual =
        other && section?.shape !== 'tapered' ? other : section && usualNotch(depthAt(section, Number(end === 'end')));
      return withNotch(member, end, wanted ? (member.notches?.[end] ?? usual) : undefined);
    },
  );
  const [only] = bind.values;
  const title = `Notch at ${bind.values.length === 1 ? only[end === 'start' ? 'from' : 'to'] : `the ${end}`}`;
  return (
    <div role="group" aria-label={title}>
      <CheckField label={title} bind={notched} />
      {notch && (
        <div className="cut-out">
          <NumberField label="Depth left, h_ef" unit="mm" bind={field(notch, 'remaining')} />
          <NumberField label="Reaction to corner" unit="mm" bind={field(notch, 'x')} />
          <NumberField label="Taper, 1 :" blank="Square" bind={field(notch, 'slope')} />
          <ChoiceField label="Cut edge" bind={field(notch, 'edge')} options={EDGES} />
          <CheckField label="Reinforced" bind={withDefault(field(notch, 'reinforced'), false)} />
        </div>
      )}
    </div>
  );
}

const tell = (fault: Fault): void => void (fault && notify(fault, 'error'));

function HoleFields({ holes, index }: { holes: Binding<Hole[]>; index: number }) {
  const hole = mapped(
    holes,
    (all) => all[index],
    (all, one) => all.with(index, one),
  );
  const remove = () => tell(holes.update((all) => all.toSpliced(index, 1)));
  return (
    <div role="group" aria-label={`Hole ${index + 1}`}>
      <NumberField
        label={`Hole ${index + 1} at`}
        unit="m"
        bind={field(hole, 'at')}
        after={<IconButton icon={Trash2} label={`Remove hole ${index + 1}`} onClick={remove} />}
      />
      <div className="cut-out">
        <NumberField label={hole.values[0].length ? 'Height' : 'Diameter'} unit="mm" bind={field(hole, 'height')} />
        <NumberField label="Hole length" unit="mm" blank="Round" bind={field(hole, 'length')} />
        <NumberField label="Towards the top" unit="mm" blank={0} bind={field(hole, 'offset')} />
        <CheckField label="Reinforced" bind={withDefault(field(hole, 'reinforced'), false)} />
      </div>
    </div>
  );
}

function Holes({ model, bind }: Props) {
  const holes = mapped(bind, (member) => member.holes ?? [], withHoles);
  const add = () => tell(holes.update((all) => [...all, usualHole(model, bind.values[0])]));
  return (
    <>
      {holes.values[0].map((_, index) => (
        <HoleFields key={index} holes={holes} index={index} />
      ))}
      <Button icon={Plus} onClick={add}>
        Add a hole
      </Button>
    </>
  );
}

export function CutOutFields({ model, bind }: Props) {
  const sections = byId(model.sections);
  const mayOpen = ({ section, rise, reinforced }: Member): boolean => {
    const shape = sections.get(section);
    return Boolean(rise ?? reinforced) || (shape !== undefined && isTapered(shape));
  };
  return (
    <Group title="Notches, holes and reinforcement" open={bind.values.some((one) => hasCutOuts(one) || one.reinforced)}>
      {MEMBER_ENDS.map((end) => (
        <NotchFields key={end} model={model} bind={bind} end={end} />
      ))}
      {bind.values.some(mayOpen) && (
        <CheckField label="Apex or curve is reinforced" bind={withDefault(field(bind, 'reinforced'), false)} />
      )}
      {bind.values.length === 1 && <Holes model={model} bind={bind} />}
    </Group>
  );
}
