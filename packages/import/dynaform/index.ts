export { importDynaform } from './src/dialect';
export { dynaformPlugin } from './src/plugin';
