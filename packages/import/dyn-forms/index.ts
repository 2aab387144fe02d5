export { importDynForms } from './src/dialect';
