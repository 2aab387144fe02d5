export { FormwrightAntModule, withAnt } from './src/pack';
