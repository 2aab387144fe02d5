export { importIwe7, iwe7 } from './src/dialect';
