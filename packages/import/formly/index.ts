export { formly, importFormly } from './src/dialect';
