export {
  ImportError,
  type ImportOptions,
  type ImportResult,
  type Note,
} from '@formwright/import/dialect';
export { detectDialects, needsImport } from './src/detect';
export { dialectNames, type DialectName } from './src/dialects';
export { importForm } from './src/import-form';
export { importPlugin } from './src/import-plugin';
