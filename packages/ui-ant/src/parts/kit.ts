import { inject, type Type } from '@angular/core';
import { FieldContext } from '@formwright/core';
import { injectProps, type PropReader } from '@formwright/core/pack';

/** What widgets bind to the inputs of the kit's components. */
export interface Kit {
  /** For `nzStatus`. */
  status(): 'error' | '';
  /** One of the definition's `props`, for a signal input, which `fwProps` cannot set. */
  readonly prop: PropReader;
}

/** `later` names the components with `fwProps` that may not be drawn at first. */
export function injectKit(...later: Type<unknown>[]): Kit {
  const context = inject(FieldContext);
  return {
    status: () => (context.error() ? 'error' : ''),
    prop: injectProps(...later),
  };
}

/** For the inputs that the kit renders as HTML. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
