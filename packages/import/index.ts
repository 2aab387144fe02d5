export {
  ImportError,
  readInput,
  type ImportOptions,
  type ImportResult,
  type Note,
} from './dialect';
export { dialectNames, type DialectName } from './dialects';
export { detectDialects, needsImport } from './src/detect';
export { importForm } from './src/import-form';
export { importPlugin } from './src/import-plugin';
