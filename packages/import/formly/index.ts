export { importFormly } from './src/dialect';
export { formlyPlugin } from './src/plugin';
