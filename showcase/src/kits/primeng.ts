import type { FormwrightFeature } from '@formwright/core';
import { withPrimeNg } from '@formwright/ui-primeng';

export function feature(): FormwrightFeature {
  return withPrimeNg({ darkModeSelector: '.dark' });
}
