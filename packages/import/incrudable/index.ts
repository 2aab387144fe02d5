export { importIncrudable, incrudable } from './src/dialect';
