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
export { placeIn, readInput } from './src/read-input';
export { SourceObject } from './src/source-object';
export { compact, isObject, literal, plainText, reference, type Json } from './src/writing';
