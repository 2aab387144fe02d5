export {
  convert,
  ImportError,
  readInput,
  type Dialect,
  type ImportOptions,
  type ImportResult,
  type Note,
  type Notes,
} from './src/convert';
export { compact, isObject, literal, plainText, reference, type Json } from './src/writing';
