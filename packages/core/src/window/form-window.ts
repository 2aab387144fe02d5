import { isPlatformBrowser } from '@angular/common';
import {
  computed,
  DestroyRef,
  DOCUMENT,
  effect,
  ErrorHandler,
  inject,
  Injectable,
  Injector,
  PendingTasks,
  PLATFORM_ID,
  runInInjectionContext,
  signal,
  untracked,
  type Signal,
} from '@angular/core';
import { FormHost } from '../form/form-host';
import { Setup } from '../setup/setup';
import { afterPaint } from './after-paint';
import type { Screen } from './screen';
import { weightOf } from './weight';

/** Decides whether a form mounts whole. The code that follows the screen loads only if not. */
@Injectable()
export class FormWindow {
  /** The app's wish. */
  mountAll!: () => boolean;
  /** True for good once the user has asked for the whole form. */
  readonly whole = signal(false);
  readonly screen = signal<Screen | undefined>(undefined);

  private readonly host = inject(FormHost);
  private readonly most = inject(Setup).options.largeAbove ?? 200;
  readonly active: Signal<boolean> = computed(() => {
    const root = this.host.form()?.root;
    return !this.mountAll() && !this.whole() && root !== undefined && weightOf(root) > this.most;
  });

  private readonly inBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  private readonly painted = signal(!this.inBrowser);
  /** Whether a large form's first screen is yet to be painted, so that all else should wait. */
  readonly opening: Signal<boolean> = computed(() => !this.painted() && this.active());

  constructor() {
    if (!this.inBrowser) return;
    const page = inject(DOCUMENT);
    const [injector, life, tasks] = [inject(Injector), inject(DestroyRef), inject(PendingTasks)];
    const load = async (): Promise<void> => {
      try {
        const paint = afterPaint(page).then(() => this.painted.set(true));
        const [{ Screen }] = await Promise.all([import('./screen'), paint]);
        if (!life.destroyed)
          this.screen.set(runInInjectionContext(injector, () => new Screen(this)));
      } catch (error) {
        // Slow is better than out of reach.
        this.whole.set(true);
        if (!life.destroyed) injector.get(ErrorHandler).handleError(error);
      }
    };
    const first = effect(() => {
      if (!this.active()) return;
      first.destroy();
      untracked(() => tasks.run(load));
    });
  }
}
