export {
  ImportError,
  type ImportOptions,
  type ImportResult,
  type Note,
} from '@formwright/import/dialect';
export { detectDialects, importForm, importPlugin, type DialectName } from './src/import-form';
