export { importAbp } from './src/dialect';
export { abpPlugin } from './src/plugin';
