export const eulerLoad = (EI: number, length: number): number => (Math.PI ** 2 * EI) / length ** 2;
