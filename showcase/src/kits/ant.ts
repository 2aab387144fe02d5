import type { FormwrightFeature } from '@formwright/core';
import { withAnt } from '@formwright/ui-ant';

export function feature(): FormwrightFeature {
  return withAnt();
}
