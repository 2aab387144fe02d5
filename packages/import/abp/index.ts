export { importAbp, abp } from './src/dialect';
export { abpPlugin } from './src/plugin';
