export { delon, importDelon } from './src/dialect';
export { delonPlugin } from './src/plugin';
