import { inject } from '@angular/core';
import { FieldContext } from '@formwright/core';

/** Reads one of the definition's `props`, for the inputs that `[fwProps]` cannot set. */
export function injectProp(): <T>(name: string, fallback: T) => T {
  const context = inject(FieldContext);
  return <T>(name: string, fallback: T) => (context.props()[name] as T | undefined) ?? fallback;
}
