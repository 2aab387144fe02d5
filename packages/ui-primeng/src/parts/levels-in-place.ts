import { computed, inject, type Provider } from '@angular/core';
import { CascadeSelectSub } from 'primeng/cascadeselect';
import { PrimeNG } from 'primeng/config';

function markAsRoot({ instance }: { instance: unknown }): void {
  if (instance instanceof CascadeSelectSub) instance.root = true;
}

/**
 * Stops the levels of a `p-cascadeselect` from looking for room beside their parents, which throws
 * where there is none. A root does not look. Only the global `pt` reaches every level, under the
 * name that PrimeNG gives to components without one.
 */
export const LEVELS_IN_PLACE: Provider = {
  provide: PrimeNG,
  useFactory: (): PrimeNG => {
    const app = inject(PrimeNG, { skipSelf: true });
    const value = computed(() => ({ ...app.pt(), unknownComponent: markAsRoot }));
    return Object.create(app, { pt: { value } }) as PrimeNG;
  },
};
