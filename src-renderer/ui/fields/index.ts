export { AnalysisFields, BasisFields } from './AnalysisFields';
export {
  CheckField,
  ChoiceField,
  Figures,
  Group,
  NumberField,
  NumbersField,
  optionsOf,
  PsiField,
  TextField,
  type Option,
} from './Fields';
export { Input } from './Input';
export { SectionFields } from './SectionFields';
export { SizeLock } from './SizeField';
export {
  byKind,
  field,
  having,
  mapped,
  MIXED,
  narrowed,
  part,
  shared,
  tagged,
  withDefault,
  type Binding,
  type Fault,
} from './binding';
export { bindItems, bindModel, bindName, commit, commitOrNotify, schemaFault } from './commit';
export { ACTION_LABELS, CLASS_OPTIONS, DURATION_LABELS, listedMaterialId, materialOptions } from './labels';
export { parseQuantities, parseQuantity, quantityText } from './parse-quantity';
export { CommitWhileTyping } from './use-typing';
