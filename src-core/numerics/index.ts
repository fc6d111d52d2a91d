export { BandMatrix } from './band';
export { BlockLdl } from './block-ldl';
export { BlockPattern } from './block-pattern';
export { DisjointSets } from './disjoint-sets';
export { largestEigenpairs, type SymmetricOperator } from './lanczos';
export { minimumDegree, naturalOrder } from './ordering';
export {
  coefficients,
  derivative,
  evaluate,
  restricted,
  signChanges,
  truncatedSeries,
  turningPoints,
  type Polynomial,
} from './polynomial';
export { gaussRule, legendre, runningIntegrals, shiftedLegendre } from './quadrature';
export { bisect, distinctSorted, evenly, findPeak, findRoot, highest, lastAtMost, maxOf } from './search';
export { fewestNeeded } from './subsets';
export { addScaled, copyOf, dot, largestMagnitude, normalise, scale, scatter, zeros } from './vectors';
