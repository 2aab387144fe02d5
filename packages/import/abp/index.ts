export { importAbp, abp } from './src/dialect';
