export { FormwrightMaterialModule, withMaterial } from './src/pack';
