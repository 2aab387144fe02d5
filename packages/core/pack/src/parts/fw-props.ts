import { Directive, effect, ElementRef, inject, input } from '@angular/core';
import { injectProps, passProps } from './props';

const ATTRIBUTES = [
  'autocapitalize',
  'autocorrect',
  'cols',
  'dir',
  'enterkeyhint',
  'lang',
  'size',
  'spellcheck',
  'title',
  'wrap',
];

/**
 * Sets the inputs of kit components from the definition's `props`. Only declared inputs are set.
 * A signal input cannot be set from outside, so a widget binds those with `injectProps`.
 *
 * @example
 * ```html
 * <mat-select #select [fwProps]="select" />
 * ```
 */
@Directive({ selector: '[fwProps]' })
export class FwProps {
  /** The component on this element. Without one, a few harmless attributes are set instead. */
  readonly fwProps = input<object | ''>('');
  /** Further inputs that a definition may not set on this component, separated by spaces. */
  readonly fwPropsExcept = input('');

  constructor() {
    const element = inject<ElementRef<Element>>(ElementRef).nativeElement;
    const prop = injectProps();
    passProps(() => this.fwProps() || undefined, { except: () => this.fwPropsExcept().split(' ') });
    effect((onCleanup) => {
      if (this.fwProps()) return;
      const given = ATTRIBUTES.filter((name) => prop(name, null) !== null);
      for (const name of given) element.setAttribute(name, String(prop(name, '')));
      onCleanup(() => given.forEach((name) => element.removeAttribute(name)));
    });
  }
}

/** For the host of a widget that has no component to give props to, so that they are warned of. */
@Directive()
export class NoProps {
  constructor() {
    injectProps();
  }
}
