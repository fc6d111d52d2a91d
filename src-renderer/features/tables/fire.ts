import { describeExposure, governingInFire } from '../../../src-core/codes/en1995-1-2';
import { describeResidual, describeResistance, type MemberCheck } from '../../../src-core/design';
import type { Member } from '../../../src-core/model';
import type { Column } from '../../ui/grid';
import { result } from './cells';

// What the utilisation table gains with a fire rating.

export const FIRE_RESISTANCE: Column<MemberCheck> = {
  ...result('Lasts', 'min', 0, ({ fire }: MemberCheck) => fire?.resistance?.minutes ?? null),
  render: ({ fire }) => describeResistance(fire?.resistance).replace(' min', ''),
};

export function fireColumns(members: ReadonlyMap<string, Member>): Column<MemberCheck>[] {
  const exposure = ({ id }: MemberCheck): string | null => {
    const member = members.get(id);
    return member ? describeExposure(member) : null;
  };
  return [
    result('In fire', '', 2, (row) => governingInFire(row)?.utilisation ?? null),
    { label: 'Residual', unit: 'mm', width: 150, value: ({ fire }) => (fire ? describeResidual(fire.residual) : null) },
    { label: 'Exposed', width: 260, value: exposure },
  ];
}
