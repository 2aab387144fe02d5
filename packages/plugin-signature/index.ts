export { signature } from './src/signature';
