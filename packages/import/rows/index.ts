export { importRows, rows } from './src/dialect';
