export { importQuestions } from './src/dialect';
