export { splitInHalf, toggleBothEnds } from './joints';
export { continueChain, describePoint, describeStep, endChain, followEdits, nextSection, useChain } from './member';
export { useOptions } from './options';
export { ensureSelected, inBox, pickAt, selectAt, selectBox, startDrag, type Drag } from './select';
export { snap, type Snap } from './snap';
export { appliesToSelection, applyToSelection, chooseTool, TOOL_IDS, TOOLS } from './tools';
export { typedPoint } from './typed-point';
export type { Aim, Offer } from './types';
export { editableValue } from './values';
