export { FormwrightPrimeNgModule, withPrimeNg } from './src/pack';
export type { PrimeNgOptions } from './src/theme';
