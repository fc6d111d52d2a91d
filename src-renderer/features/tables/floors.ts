import { compact } from '../../../src-core/editing';
import { USUAL_DECK, type Member, type Model } from '../../../src-core/model';
import { CellError, type Column } from '../../ui/grid';
import { readOptional } from './cells';

const WIDTH: Column<Member> = {
  ...{ label: 'Floor width', unit: 'm', width: 110, numeric: true },
  value: ({ floor }) => floor?.width ?? null,
  set(row, text) {
    const width = readOptional(text);
    return compact({
      ...row,
      floor: width === undefined ? undefined : { deckStiffness: USUAL_DECK, ...row.floor, width },
    });
  },
};

const DECK: Column<Member> = {
  ...{ label: 'Deck EI', unit: 'kNm²/m', width: 124, numeric: true },
  value: ({ floor }) => floor?.deckStiffness ?? null,
  set(row, text) {
    const deckStiffness = readOptional(text);
    if (!row.floor && deckStiffness === undefined) return row;
    if (!row.floor) throw new CellError("Give the floor's width first.");
    if (deckStiffness === undefined) throw new CellError('A floor needs the stiffness of its deck.');
    return { ...row, floor: { ...row.floor, deckStiffness } };
  },
};

const SYSTEM: Column<Member> = {
  ...{ label: 'k_sys', width: 56, numeric: true },
  value: ({ ksys }) => ksys ?? null,
  set: (row, text) => compact({ ...row, ksys: readOptional(text) }),
};

/** Only in a model that has floor joists, or a system factor. */
export const floorColumns = ({ members }: Model): Column<Member>[] => [
  ...(members.some(({ floor }) => floor) ? [WIDTH, DECK] : []),
  ...(members.some(({ ksys }) => ksys) ? [SYSTEM] : []),
];
