import { isPlatformBrowser } from '@angular/common';
import {
  computed,
  DestroyRef,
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
import type { Screen } from './screen';
import { weightOf } from './weight';

/** A form with more controls than this mounts only those near the screen. */
const LARGE = 200;

/** Decides whether a form mounts whole. The code that follows the screen loads only if not. */
@Injectable()
export class FormWindow {
  /** The app's wish. */
  mountAll!: () => boolean;
  /** True for good once the user has asked for the whole form. */
  readonly whole = signal(false);
  readonly screen = signal<Screen | undefined>(undefined);

  private readonly host = inject(FormHost);
  readonly active: Signal<boolean> = computed(() => {
    const root = this.host.form()?.root;
    return !this.mountAll() && !this.whole() && root !== undefined && weightOf(root) > LARGE;
  });

  constructor() {
    if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
    const [injector, life, tasks] = [inject(Injector), inject(DestroyRef), inject(PendingTasks)];
    const load = async (): Promise<void> => {
      try {
        const { Screen } = await import('./screen');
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
