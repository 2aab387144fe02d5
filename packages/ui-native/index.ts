export type { NativeOptions } from './src/look';
export { FormwrightNativeModule, withNative } from './src/pack';
