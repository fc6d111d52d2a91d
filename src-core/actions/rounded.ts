/** Line loads and positions are written to three decimals. */
export const rounded = (value: number): number => Number(value.toFixed(3)) + 0;
