export { Canvas } from './Canvas';
export { abandonPress, typedTarget, usePointer } from './pointer';
