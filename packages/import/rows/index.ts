export { importRows } from './src/dialect';
