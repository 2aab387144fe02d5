import {
  afterEveryRender,
  afterRenderEffect,
  Directive,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  untracked,
} from '@angular/core';

/** Attributes by name. `null` removes one. */
export type Attributes = Readonly<Record<string, string | number | boolean | null | undefined>>;

export function setAttributes(element: Element | null | undefined, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null || value === undefined) element?.removeAttribute(name);
    else if (element?.getAttribute(name) !== String(value))
      element?.setAttribute(name, String(value));
  }
}

/** Sets attributes inside a kit's component, whose markup has few roles, names or states. */
@Directive({ selector: '[fwAntMend]' })
export class AntMend {
  /** Attributes by selector. `:scope` is the component's own element. */
  readonly fwAntMend = input.required<Readonly<Record<string, Attributes>>>();

  constructor() {
    const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
    afterRenderEffect(() => {
      for (const [selector, attributes] of Object.entries(this.fwAntMend())) {
        const elements = selector === ':scope' ? [host] : host.querySelectorAll(selector);
        for (const element of elements) setAttributes(element, attributes);
      }
    });
  }
}

/** Runs `mend` after every render while `active`: the kit's popups change without any signal. */
export function mendWhile(active: () => boolean, mend: () => void): void {
  const injector = inject(Injector);
  effect((onCleanup) => {
    if (!active()) return;
    const hook = untracked(() => afterEveryRender(mend, { injector }));
    onCleanup(() => hook.destroy());
  });
}
