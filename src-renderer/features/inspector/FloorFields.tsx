import { frameSpacingOf, USUAL_DECK, type Member, type Model } from '../../../src-core/model';
import { trimmed } from '../../../src-core/text';
import { byKind, CheckField, field, Group, narrowed, NumberField, withDefault, type Binding } from '../../ui/fields';

export function FloorFields({ model, bind }: { model: Model; bind: Binding<Member> }) {
  const isFloor = byKind(
    field(bind, 'floor'),
    (floor) => floor !== undefined,
    (wanted) => (wanted ? { width: 4, deckStiffness: USUAL_DECK } : undefined),
  );
  const floor = narrowed(field(bind, 'floor'), (value) => value !== undefined);
  const spacing = frameSpacingOf(model);
  const spaced = spacing
    ? `The joists lie at the frame spacing, ${trimmed(spacing)} m.`
    : 'The joists lie at the frame spacing, which the model does not give yet.';
  return (
    <Group title="Floor and load sharing" open={bind.values.some((member) => member.floor ?? member.ksys)}>
      <CheckField label="Floor joist: check vibration" hint={floor && spaced} bind={isFloor} />
      {floor && (
        <>
          <NumberField label="Floor width" unit="m" hint="Across the joists." bind={field(floor, 'width')} />
          <NumberField
            label="Deck EI per metre"
            unit="kNm²"
            hint={`Across the joists; about ${USUAL_DECK} for 22 mm particleboard.`}
            bind={field(floor, 'deckStiffness')}
          />
          <CheckField label="The deck spreads a point load" bind={withDefault(field(floor, 'deckShares'), false)} />
        </>
      )}
      <NumberField
        label="System factor k_sys"
        blank={1}
        hint="1.1 for equal, evenly spaced timber members under a layer that shares their load."
        bind={field(bind, 'ksys')}
      />
    </Group>
  );
}
