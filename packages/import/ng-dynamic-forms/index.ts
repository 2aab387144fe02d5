export { importNgDynamicForms } from './src/dialect';
