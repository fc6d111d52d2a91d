import type { MemberCheck } from '../../../src-core/design';
import { fixed } from '../../../src-core/text';
import { table } from '../output';

export function* reinforcementTable(members: readonly MemberCheck[]): Generator<string> {
  const rows = members.flatMap(({ id, reinforcement = [] }) =>
    reinforcement.map(({ name, stated, force, unit, anchorage, combination }) => [
      id,
      stated ? name : `${name} (needed, not stated)`,
      `${fixed(force, 2)} ${unit}`,
      fixed(anchorage, 0),
      combination,
    ]),
  );
  if (rows.length > 0) yield* ['What the reinforcement must carry; the screws or rods are left to the engineer', ''];
  yield* table(['Member', 'Place', 'Force', 'Anchorage mm', 'Combination'], rows);
}
