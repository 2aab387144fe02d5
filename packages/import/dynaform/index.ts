export { dynaform, importDynaform } from './src/dialect';
export { dynaformPlugin } from './src/plugin';
