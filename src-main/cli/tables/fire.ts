import { describeExposure, governingInFire } from '../../../src-core/codes/en1995-1-2';
import { describeResidual, describeResistance, type DesignResult } from '../../../src-core/design';
import { byId, type Model } from '../../../src-core/model';
import { formatUtilisation, NO_VALUE, trimmed } from '../../../src-core/text';
import { table } from '../output';

export function* fireTables(model: Model, { fire, members }: DesignResult): Generator<string> {
  if (!fire) return;
  const sources = byId(model.members);
  yield* [
    `After ${trimmed(fire.minutes)} min of fire. The frame's resistance: ${describeResistance(fire.resistance)}.`,
    '',
  ];
  yield* table(
    ['Member', 'Exposed', 'Residual mm', 'Utilisation', 'Resistance'],
    members.map((member) => {
      const source = sources.get(member.id);
      return [
        member.id,
        source ? describeExposure(source) : NO_VALUE,
        member.fire ? describeResidual(member.fire.residual) : NO_VALUE,
        formatUtilisation(governingInFire(member)?.utilisation ?? null),
        describeResistance(member.fire?.resistance),
      ];
    }),
  );
}
