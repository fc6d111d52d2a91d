import type { Load, LoadOf, Model, SpreadLoad } from './types';

type Spaced = Pick<Model, 'frameSpacing' | 'climate' | 'hall'>;

/** The width that the frame carries, in m. Older files give it only with their snow and wind, or their hall. */
export const frameSpacingOf = ({ frameSpacing, climate, hall }: Spaced): number | undefined =>
  frameSpacing ?? climate?.frameSpacing ?? hall?.frameSpacing;

export const isSpread = (load: Load): load is SpreadLoad => load.type === 'line' || load.type === 'area';

/** The width in m that an area load acts over. */
export const widthOf = ({ width }: LoadOf<'area'>, model: Spaced): number | undefined => width ?? frameSpacingOf(model);

/** The load in kN/m. An area load with no width at all, which validation refuses, gives NaN. */
export function lineLoadOf(load: SpreadLoad, model: Spaced): LoadOf<'line'> {
  if (load.type === 'line') return load;
  const { p, pEnd, width = frameSpacingOf(model) ?? NaN, ...place } = load;
  return { ...place, type: 'line', q: p * width, ...(pEnd !== undefined && { qEnd: pEnd * width }) };
}
