export { TEMPLATE_KINDS, TEMPLATES } from './catalogue';
export { withoutRefits } from './climate-inputs';
export { followEdit, keepShape } from './follow';
export { fromTemplate, inputSchema, labelOf, modelOf, type InputChanges, type Inputs, type Recipe } from './recipe';
export type { TemplateInputs, TemplateKind } from './template';
export { unscaledLoads } from './unscaled-loads';
export { templateInputs, updateTemplate } from './update';
