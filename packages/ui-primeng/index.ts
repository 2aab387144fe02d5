import type { FormwrightFeature } from '@formwright/core';

export function withPrimeNg(): FormwrightFeature {
  return { providers: [] };
}
