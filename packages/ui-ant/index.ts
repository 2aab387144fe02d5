import type { FormwrightFeature } from '@formwright/core';

export function withAnt(): FormwrightFeature {
  return { providers: [] };
}
