import { NumberField, type Binding, type Fault } from '../../ui/fields';

/** Asks for the frame spacing before the first area load, since a guess would be a wrong load. */
export function SpacingQuestion({ onAnswer }: { onAnswer: (spacing: number) => Fault }) {
  const bind: Binding<number | undefined> = {
    values: [undefined],
    update(answer) {
      const spacing = answer(undefined);
      return spacing === undefined ? undefined : onAnswer(spacing);
    },
  };
  return (
    <div ref={focusField}>
      <NumberField
        label="Frame spacing"
        unit="m"
        blank="Needed"
        bind={bind}
        hint="An area load acts over the width that the frame carries. Give it once, for the whole model."
      />
    </div>
  );
}

const focusField = (box: HTMLElement | null): void => box?.querySelector('input')?.focus();
