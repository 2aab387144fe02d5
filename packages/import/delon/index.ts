export { importDelon } from './src/dialect';
export { delonPlugin } from './src/plugin';
