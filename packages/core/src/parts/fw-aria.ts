import { afterRenderEffect, Directive, ElementRef, inject, input } from '@angular/core';
import { FieldContext } from '../widgets/field-context';

/** Roles that cannot be required or invalid. Their label and messages say so instead. */
const STATELESS =
  'button:not([role]), [role=button], [role=group], [role=toolbar], fieldset:not([role])';
const NEVER_REQUIRED = `${STATELESS}, [role=slider], [type=range], [type=color], [type=file]`;

/** Ties the element that takes focus, or a group of such, to the field's label, hint and error. */
@Directive({
  selector: '[fwAria]',
  host: {
    '[attr.id]': 'context.ids.control',
    '[class]': 'context.field.model.classes.control',
    '[attr.aria-labelledby]': 'context.ids.label',
    '[attr.aria-describedby]': 'context.describedBy()',
    '[attr.aria-invalid]': '(context.error() !== "" && !is(stateless)) || null',
    '[attr.aria-required]': '(context.field.required() && !is(neverRequired)) || null',
  },
})
export class FwAria {
  /** @internal */
  protected readonly context = inject(FieldContext);
  /** @internal */
  protected readonly stateless = STATELESS;
  /** @internal */
  protected readonly neverRequired = NEVER_REQUIRED;
  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;

  /** @internal */
  protected is(selector: string): boolean {
    return this.element.matches(selector);
  }
}

/** Like `fwAria`, for a kit's component: the value selects the element inside that takes focus. */
@Directive({
  selector: '[fwInnerAria]',
  host: { '[class]': 'context.field.model.classes.control' },
})
export class FwInnerAria {
  readonly fwInnerAria = input.required<string>();
  /** @internal */
  protected readonly context = inject(FieldContext);

  constructor() {
    const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
    const { context } = this;
    afterRenderEffect(() => {
      const { field, ids } = context;
      // Kits replace the element, or its attributes, when these change.
      field.value();
      field.editable();
      const selector = this.fwInnerAria();
      const element = host.querySelector(selector) ?? (host.matches(selector) ? host : null);
      if (!element) return;
      const attributes = {
        id: host.id === ids.control ? element.id : ids.control,
        // A plain button's own words belong in its name too.
        'aria-labelledby': element.matches('button:not([role])')
          ? `${ids.label} ${ids.control}`
          : ids.label,
        'aria-describedby': context.describedBy(),
        'aria-invalid': context.error() !== '' && !element.matches(STATELESS),
        'aria-required': field.required() && !element.matches(NEVER_REQUIRED),
      };
      for (const [name, value] of Object.entries(attributes)) {
        if (value) element.setAttribute(name, String(value));
        else element.removeAttribute(name);
      }
    });
  }
}
