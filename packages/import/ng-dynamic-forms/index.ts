export { importNgDynamicForms, ngDynamicForms } from './src/dialect';
