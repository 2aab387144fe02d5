export { dynForms, importDynForms } from './src/dialect';
