import {
  ChangeDetectionStrategy,
  Component,
  inject,
  InjectionToken,
  PendingTasks,
  ViewEncapsulation,
} from '@angular/core';
import { PrimeNG } from 'primeng/config';

/** Settings for the theme that the pack falls back on. An app's own theme is left as it is. */
export interface PrimeNgOptions {
  /** What turns dark mode on: a selector that matches `<html>`, or `system`. Default: `.p-dark`. */
  readonly darkModeSelector?: string;
}

export const OPTIONS = new InjectionToken<PrimeNgOptions>('Formwright PrimeNG options');

/** Carries the pack's styles into the page, and gives PrimeNG a theme if the app has not. */
@Component({
  selector: 'fw-primeng-theme',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  styleUrls: ['./styles/fields.css', './styles/choices.css', './styles/containers.css'],
  template: '',
})
export class PrimeTheme {
  constructor() {
    const config = inject(PrimeNG);
    const { darkModeSelector = '.p-dark' } = inject(OPTIONS);
    const settled = (): boolean => Boolean(config.theme() || config.unstyled());
    if (settled()) return;
    // Loaded on demand, so that an app with a theme of its own does not download a second one.
    inject(PendingTasks).run(async () => {
      const { FALLBACK_PRESET: preset } = await import('./fallback-preset');
      if (!settled()) config.setThemeConfig({ theme: { preset, options: { darkModeSelector } } });
    });
  }
}
