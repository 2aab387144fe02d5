import { computed, inject, type Signal } from '@angular/core';
import { FieldContext } from '@formwright/core';

/** The props that PrimeNG takes as signal inputs or on a directive, which `fwProps` cannot set. */
export interface Look {
  readonly size: 'small' | 'large' | undefined;
  readonly variant: 'filled' | 'outlined' | undefined;
}

export function oneOf<const T>(value: unknown, allowed: readonly T[]): T | undefined {
  return allowed.find((it) => it === value);
}

export function injectLook(): Signal<Look> {
  const context = inject(FieldContext);
  return computed(() => {
    const props = context.props();
    return {
      size: oneOf(props['pSize'] ?? props['size'], ['small', 'large']),
      variant: oneOf(props['variant'], ['filled', 'outlined']),
    };
  });
}
