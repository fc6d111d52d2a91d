import type { Member, ModelNode } from '../../model';
import { trimmed } from '../../text';

export function floorRemarks({ floor, ksys }: Member): string[] {
  const deck =
    floor && `deck ${trimmed(floor.deckStiffness)} kNm²/m${floor.deckShares ? ' that spreads a point load' : ''}`;
  return [
    ...(floor ? [`joist of a floor ${trimmed(floor.width)} m wide, ${deck}`] : []),
    ...(ksys ? [`system factor ${trimmed(ksys)}`] : []),
  ];
}

export function bearingRemarks(bearing: ModelNode['bearing'], name: string): string[] {
  if (!bearing) return [];
  const { length, width, overhang, level, capPlate } = bearing;
  return [
    `${level ? 'level ' : ''}${name} ${trimmed(length)}${width ? ` × ${trimmed(width)}` : ''} mm`,
    ...(capPlate ? ['on a cap plate'] : []),
    ...(overhang ? [`overhang ${trimmed(overhang)} mm`] : []),
  ];
}
