import type { Pressure } from '../../../src-core/model';
import type { Inputs, Recipe } from '../../../src-core/templates';
import {
  CheckField,
  ChoiceField,
  field,
  Group,
  mapped,
  NumberField,
  NumbersField,
  type Binding,
} from '../../ui/fields';
import { PressureFields } from './PressureFields';
import { templateForm, type Question } from './template-form';

function Answer({ bind, question }: { bind: Binding<Inputs>; question: Question }) {
  const { key, choices, ...row } = question;
  const value = field(bind, key);
  if (choices) return <ChoiceField label={row.label} options={choices} bind={value} />;
  if (row.unit === undefined) return <CheckField label={row.label} bind={value as Binding<boolean>} />;
  if (key === 'spans') return <NumbersField {...row} bind={value as Binding<number[]>} />;
  const noneIfZero = mapped(
    value as Binding<number | undefined>,
    (number) => number,
    (_, number) => (row.blank && number === 0 ? undefined : number),
  );
  return <NumberField {...row} bind={noneIfZero} />;
}

export function TemplateFields({ kind, bind }: { kind: Recipe['kind']; bind: Binding<Inputs> }) {
  const form = templateForm(kind, bind.values[0]);
  const answers = (questions: Question[]) =>
    questions.map((question) => <Answer key={question.key} bind={bind} question={question} />);
  return (
    <>
      <Group title="Geometry">{answers(form.geometry)}</Group>
      <Group title="Loads">
        {answers(form.loads)}
        {kind !== 'example-hall' && (
          <>
            <PressureFields bind={bind as Binding<Inputs & Pressure>} />
            {answers(form.wind)}
          </>
        )}
      </Group>
      <Group title="Held sideways">{answers(form.holds)}</Group>
      {form.floor.length > 0 && <Group title="Floor vibration">{answers(form.floor)}</Group>}
    </>
  );
}
