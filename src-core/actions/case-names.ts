import type { LoadCase } from '../model';

/** What a load case is, in a few words for a list. */
export const caseName = ({ id }: LoadCase): string => id;
