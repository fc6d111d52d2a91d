/** One line of a derivation. The symbol and the formula are formula text. */
export interface Working {
  symbol: string;
  formula?: string;
  value: number;
  unit: string;
  clause?: string;
  note?: string;
}
