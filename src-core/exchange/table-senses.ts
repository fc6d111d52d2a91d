import {
  fieldFor,
  isSpread,
  LOAD_FIELDS,
  oppositeOf,
  partOf,
  quote,
  senseNamed,
  sensesFor,
  storedValue,
  withPart,
  withSize,
  type Load,
  type Sense,
} from '../model';
import type { Row } from './table-rows';

/** The row's direction, if it is in words. Else it is an axis, and the values have signs. */
export function senseIn(row: Row, type: Load['type']): Sense | undefined {
  const sense = senseNamed(row.text('direction') ?? '');
  if (sense && !sensesFor(type).includes(sense))
    throw row.fault(`a load of type ${type} cannot act ${quote(sense)}`, 'direction');
  if (row.text('endDirection') && !(sense && (type === 'line' || type === 'area')))
    throw row.fault('only a line or area load with its direction in words has an end direction', 'endDirection');
  return sense;
}

/** Gives a load that was read as sizes the signs of its directions. */
export function directed(load: Load, sense: Sense, row: Row): Load {
  const field = fieldFor(load.type, sense);
  const fields = LOAD_FIELDS[load.type];
  if (fields.some((each) => (storedValue(load, each) ?? 0) < 0))
    throw row.fault(`with the direction ${quote(sense)}, give a size without a sign`, 'direction');
  if (!isSpread(load) && fields.some((each) => each !== field && storedValue(load, each)))
    throw row.fault(`the direction ${quote(sense)} does not fit all the values of this row`, 'direction');
  const turned = withPart(load, partOf(load, field).size, sense);
  const text = row.text('endDirection');
  if (!isSpread(load) || (text ?? storedValue(load, fields[1])) === undefined) return turned;
  const end = text === undefined ? sense : senseNamed(text);
  if (end !== sense && end !== oppositeOf(sense))
    throw row.fault(`the end must act ${quote(sense)} or ${quote(oppositeOf(sense))}`, 'endDirection');
  return withSize(turned, fields[1], partOf(load, fields[1]).size, end);
}
