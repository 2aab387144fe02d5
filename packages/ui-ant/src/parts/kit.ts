import { inject } from '@angular/core';
import { FieldContext } from '@formwright/core';

/** What widgets bind to the inputs of the kit's components. */
export interface Kit {
  /** For `nzStatus`. */
  status(): 'error' | '';
  /** One of the definition's `props`, for a signal input, which `fwProps` cannot set. */
  prop<T>(name: string, fallback: T): T;
}

export function injectKit(): Kit {
  const context = inject(FieldContext);
  return {
    status: () => (context.error() ? 'error' : ''),
    prop: <T>(name: string, fallback: T): T => (context.props()[name] as T | undefined) ?? fallback,
  };
}

/** For the inputs that the kit renders as HTML. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
