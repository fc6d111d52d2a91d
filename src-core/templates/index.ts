export { TEMPLATE_KINDS, TEMPLATES } from './catalogue';
export { followEdit } from './follow';
export { fromTemplate, inputSchema, labelOf, modelOf, type InputChanges, type Inputs, type Recipe } from './recipe';
export { renewClimate, withoutRefits } from './renew-climate';
export type { TemplateInputs, TemplateKind } from './template';
export { unscaledLoads } from './unscaled-loads';
export { templateInputs, updateTemplate } from './update';
