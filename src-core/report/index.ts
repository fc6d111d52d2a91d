export { LEFT_TO_ENGINEER, reinforcementNeeds } from './reinforcement-wording';
export { drawChart, type Chart } from './charts/chart';
export {
  bucklingChart,
  interactionChart,
  loadDeflectionChart,
  profileChart,
  stressChart,
} from './charts/member-charts';
export { composeReport } from './compose';
export { formula, spansOf, type ReportDocument, type Text } from './document';
export type { Page } from './layout/marks';
export { DEPTH_LABELS, REPORT_DEPTHS, type ReportDepth, type ReportFormat, type ReportOptions } from './options';
export { writeReport } from './report';
export { FONT_FAMILY, PAGE } from './style';
export {
  againstLimit,
  BEYOND_CODE,
  BEYOND_CODE_NOTE,
  byConcern,
  byUtilisation,
  fireScope,
  governingCheck,
  holdDemands,
  lowestFactors,
  omissions,
  OUT_OF_SCOPE,
  positionText,
  restraintDemands,
  STATUS_TONES,
  stepText,
  wantsRemedy,
} from './wording';
export { FONT_FACES } from './writers/fonts';
export { toHtml } from './writers/html';
export { pageToSvg } from './writers/page-svg';
export { pagesOf, toPdf } from './writers/pdf';
