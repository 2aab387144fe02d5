import {
  Directive,
  effect,
  ElementRef,
  inject,
  input,
  type InputSignalWithTransform,
} from '@angular/core';
import { FieldContext } from '@formwright/core';
import { followProps, injectProps, mayHaveProps } from './props';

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
  readonly fwProps: InputSignalWithTransform<object | '', object | ''> = input<
    object | '',
    object | ''
  >('', {
    // Kits read some inputs only as they start, which is before any hook or effect here.
    transform: (target) => {
      if (target) this.prepare(target);
      return target;
    },
  });
  /** Further inputs that a definition may not set on this component, separated by spaces. */
  readonly fwPropsExcept = input('');

  private readonly prepare = followProps(() => this.fwProps() || undefined, {
    except: () => this.fwPropsExcept().split(' '),
  });

  constructor() {
    if (!mayHaveProps(inject(FieldContext))) return;
    const element = inject<ElementRef<Element>>(ElementRef).nativeElement;
    const prop = injectProps();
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
export class FwNoProps {
  constructor() {
    injectProps();
  }
}
