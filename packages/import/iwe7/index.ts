export { importIwe7 } from './src/dialect';
