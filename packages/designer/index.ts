export { FwDesigner } from './src/fw-designer';
