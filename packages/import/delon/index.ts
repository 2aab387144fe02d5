export { delon, importDelon } from './src/dialect';
