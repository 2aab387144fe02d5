export { importQuestions, questions } from './src/dialect';
