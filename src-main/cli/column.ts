import { strainBasedColumn, type ColumnResult } from '../../src-core/stability';
import { fixed, trimmed } from '../../src-core/text';
import { readModel, requireMember } from './input';
import { bullets, print, printJson, table } from './output';

function* tables(column: ColumnResult): Generator<string> {
  yield `Member ${column.member} as a strain-based column, by Theiler, Frangi and Steiger (2013)`;
  yield `Length ${trimmed(column.length)} m, bow ${trimmed(column.bow, 1)} mm, eccentricity ${trimmed(column.eccentricity)} mm`;
  yield '';
  yield* table(
    ['Load kN', 'Deflection mm'],
    column.curve.map(({ load, deflection }) => [fixed(load, 1), fixed(deflection, 1)]),
  );
  yield 'At mid-height, under the capacity:';
  yield* table(
    ['z mm', 'Stress MPa'],
    column.stresses.map(({ z, stress }) => [fixed(z, 1), fixed(stress, 2)]),
  );
  yield* bullets('Notes', column.notes);
  yield `Capacity: ${fixed(column.capacity, 1)} kN, limited by the ${column.limitedBy}.`;
}

export async function run(
  file: string,
  options: { member: string; eccentricity?: number; json?: true },
): Promise<undefined> {
  const model = await readModel(file);
  requireMember(model, options.member);
  const column = strainBasedColumn(model, options.member, options.eccentricity);
  await (options.json ? printJson(column) : print(tables(column)));
}
