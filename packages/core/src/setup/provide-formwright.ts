import type { Provider } from '@angular/core';
import type { FormwrightFeature } from './features';
import { Setup } from './setup';
import { WidgetRegistry } from './widget-registry';

/**
 * Sets Formwright up for an application, a route or a component. An inner call adds to the outer
 * ones, and wins where both use a name.
 *
 * @example
 * ```ts
 * providers: [provideFormwright(withMaterial(), withPlugin(de))]
 * ```
 */
export function provideFormwright(...features: FormwrightFeature[]): Provider[] {
  return [Setup, WidgetRegistry, ...features.flatMap((feature) => feature.providers)];
}
