import type { Model } from '../../../src-core/model';
import { field, part, withDefault, type Binding } from './binding';
import { CheckField, ChoiceField, optionsOf } from './Fields';
import { FireRatingField } from './FireRatingField';

export function AnalysisFields({ bind }: { bind: Binding<Model> }) {
  const analysis = part(bind, 'analysis');
  const second = analysis.values[0].order === 2;
  return (
    <>
      <ChoiceField
        label="Theory"
        bind={withDefault(field(analysis, 'order'), 1)}
        options={[
          [1, 'First order'],
          [2, 'Second order'],
        ]}
      />
      {second && (
        <>
          <ChoiceField
            label="Ultimate stiffness"
            bind={withDefault(field(analysis, 'stiffness'), 'code')}
            options={optionsOf({ code: 'Design values (2.4.1)', mean: 'Mean values' })}
          />
          <ChoiceField
            label="Imperfections"
            bind={withDefault(field(analysis, 'imperfections'), 'code')}
            options={optionsOf({ code: 'Sway and bow (5.4.4)', none: 'None' })}
          />
        </>
      )}
      <CheckField label="Shear deformation" bind={withDefault(field(analysis, 'shearDeformation'), true)} />
    </>
  );
}

const CLASSES = ([1, 2, 3] as const).map((value) => [value, String(value)] as const);

export function BasisFields({ bind }: { bind: Binding<Model> }) {
  const design = part(bind, 'design');
  return (
    <>
      <ChoiceField
        label="National annex"
        bind={withDefault(field(design, 'annex'), 'EN')}
        options={optionsOf({ EN: 'Recommended (EN)', SE: 'Sweden', DE: 'Germany' })}
      />
      <ChoiceField
        label="Service class"
        bind={withDefault(field(design, 'serviceClass'), 1)}
        options={[
          [1, '1: heated, indoors'],
          [2, '2: unheated, covered'],
          [3, '3: exposed'],
        ]}
      />
      {design.values[0].annex === 'SE' && (
        <ChoiceField label="Safety class" bind={withDefault(field(design, 'safetyClass'), 3)} options={CLASSES} />
      )}
      <FireRatingField bind={design} />
    </>
  );
}
