export { localDate } from './dates';
export { fixed, formatLoadFactor, formatUtilisation, NO_VALUE, significant, trimmed, withUnit } from './numbers';
export { splitSubscripts } from './subscripts';
export { capitalised, counted, listed } from './words';
export { escapeXml } from './xml';
