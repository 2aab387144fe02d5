// An entry point of its own, so that only forms with rows download drag and drop.
export { FwAddRow } from './src/fw-add-row';
export { FwRowTools } from './src/fw-row-tools';
export { TableWidget, type Column } from './src/table-widget';
