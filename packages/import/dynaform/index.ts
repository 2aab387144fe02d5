export { dynaform, importDynaform } from './src/dialect';
