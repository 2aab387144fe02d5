/// <reference types="node" />
export { main } from './src/main';
