// What the formats share. It is no entry point, so nothing outside the package can import it.
export { readColumns } from './src/columns';
export { convert } from './src/convert';
export {
  chooseForm,
  ImportError,
  type Dialect,
  type ImportOptions,
  type ImportResult,
  type Note,
  type Notes,
} from './src/dialect';
export { readInput } from './src/read-input';
export { asNumber, SourceObject, unquoted } from './src/source-object';
export {
  compact,
  isObject,
  literal,
  members,
  plainText,
  reference,
  type Json,
} from './src/writing';
export { commonControl, inputControl, periodControl, startingValue } from './src/common-controls';
export { convertFields, finishField } from './src/field-list';
export { chooseList, findLists } from './src/find-lists';
export { readOptionList } from './src/option-list';
export { addOwnValidator, addRule, ERROR_DETAILS, noteHiddenDemand } from './src/rule-writing';
export { Layers, objectAt, unread } from './src/layers';
export { Place, type Found } from './src/place';
export { pointerSteps } from './src/pointer';
