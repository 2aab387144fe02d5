import { inject } from '@angular/core';
import { FORM_MODEL_MAP, type BrowserPlugin, type FormwrightOptions } from './features';
import { Setup } from './setup';

/** The plugins and options that an `<fw-form>` would use here, for tools that parse as it does. */
export function injectSetup(): {
  readonly plugins: readonly BrowserPlugin[];
  readonly options: FormwrightOptions;
} {
  const setup = inject(Setup);
  const plugins = setup.pluginsWith(inject(FORM_MODEL_MAP, { optional: true }) ?? []);
  return { plugins, options: setup.options };
}
