export { importIncrudable } from './src/dialect';
