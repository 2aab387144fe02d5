import type { Type } from '@angular/core';
import { injectProps, type PropReader } from '@formwright/core/pack';

/** The props that PrimeNG takes as signal inputs or on a directive, which `fwProps` cannot set. */
export interface Look {
  size(): 'small' | 'large' | undefined;
  variant(): 'filled' | 'outlined' | undefined;
  readonly prop: PropReader;
}

export function oneOf<const T>(value: unknown, allowed: readonly T[]): T | undefined {
  return allowed.find((it) => it === value);
}

/** `later` names the components with `fwProps` that may not be drawn at first. */
export function injectLook(...later: Type<unknown>[]): Look {
  const prop = injectProps(...later);
  return {
    prop,
    size: () => oneOf(prop('pSize', prop('size', '')), ['small', 'large']),
    variant: () => oneOf(prop('variant', ''), ['filled', 'outlined']),
  };
}
