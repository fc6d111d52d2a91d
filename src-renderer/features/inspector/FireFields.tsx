import { protectionBy, type Board } from '../../../src-core/codes/en1995-1-2';
import { describeResistance, type MemberFire } from '../../../src-core/design';
import { drawResidualSection } from '../../../src-core/drawing';
import { FACES, type Face, type Member, type Model } from '../../../src-core/model';
import { trimmed } from '../../../src-core/text';
import { paletteOf, Shapes } from '../../editor/view';
import { useStore } from '../../state/store';
import { Facts, Fold, Steps } from '../../ui/checks';
import {
  byKind,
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
} from '../../ui/fields';

const FACE_LABELS: Record<Face, string> = {
  top: 'Top edge exposed',
  bottom: 'Bottom edge exposed',
  sides: 'Sides exposed',
};
const SKETCH = { width: 240, height: 150 };

const faceOf = (exposed: Binding<Face[] | undefined>, face: Face): Binding<boolean> =>
  mapped(
    exposed,
    (faces) => faces?.includes(face) ?? true,
    (faces, on) => {
      const chosen = FACES.filter((one) => (one === face ? on : (faces?.includes(one) ?? true)));
      return chosen.length === FACES.length ? undefined : chosen;
    },
  );

function ProtectionFields({ bind }: { bind: Binding<Board | undefined> }) {
  const type = byKind(
    bind,
    (protection) => protection?.board,
    (board, old) => board && { board, thickness: old?.thickness ?? (board === 'A' ? 12.5 : 15) },
  );
  const boards = narrowed(bind, (protection) => protection !== undefined);
  const starts = new Set(boards?.values.map(({ board, thickness }) => protectionBy({ board, thickness }).start));
  return (
    <>
      <ChoiceField
        label="Protection"
        bind={type}
        options={[
          [undefined, 'None'],
          ['A', 'Gypsum, type A'],
          ['F', 'Gypsum, type F'],
        ]}
      />
      {boards && <NumberField label="Board thickness" unit="mm" bind={field(boards, 'thickness')} />}
      {boards?.values.every(({ board }) => board === 'F') && (
        <NumberField
          label="Falls off after"
          unit="min"
          blank={starts.size === 1 ? trimmed([...starts][0], 1) : 'As charring starts'}
          hint="From the maker’s tests."
          bind={field(boards, 'failure')}
        />
      )}
    </>
  );
}

/** From the model that was checked, so that it is of one piece while an edit is being solved. */
function Residual({ id, fire }: { id: string; fire: MemberFire }) {
  const palette = useStore(paletteOf);
  const stale = useStore(({ results }) => results.designStale);
  const member = useStore(({ results }) => results.model?.members.find((one) => one.id === id));
  const section = useStore(({ results }) => results.model?.sections.find((one) => one.id === member?.section));
  if (!member || !section) return null;
  return (
    <div className={stale ? 'stale' : undefined}>
      <svg className="inspector-residual" role="img" aria-label="Residual section" {...SKETCH}>
        <Shapes shapes={drawResidualSection(member, section, fire, SKETCH, palette).shapes} />
      </svg>
      <Facts rows={[['Fire resistance', describeResistance(fire.resistance)]]} />
      {fire.steps.length > 0 && (
        <Fold summary={<span className="check-name">Working, EN 1995-1-2</span>}>
          <Steps steps={fire.steps} />
        </Fold>
      )}
    </div>
  );
}

/** Shown once the model has a fire rating. */
export function FireFields({ model, bind }: { model: Model; bind: Binding<Member> }) {
  const only = bind.values.length === 1 ? bind.values[0].id : undefined;
  const result = useStore(({ results }) => results.design?.members.find(({ id }) => id === only)?.fire);
  const minutes = model.design?.fire?.minutes;
  if (minutes === undefined) return null;
  const fire = part(bind, 'fire');
  return (
    <Group title="Fire" open>
      {FACES.map((face) => (
        <CheckField key={face} label={FACE_LABELS[face]} bind={faceOf(field(fire, 'exposed'), face)} />
      ))}
      <ProtectionFields bind={field(fire, 'protection')} />
      <CheckField
        label="Restraints hold in fire"
        hint={`Only if they and their fixings last ${trimmed(minutes)} minutes.`}
        bind={withDefault(field(fire, 'restraintsHold'), false)}
      />
      {only !== undefined && result && <Residual id={only} fire={result} />}
    </Group>
  );
}
