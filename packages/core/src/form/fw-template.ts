import { Directive, effect, inject, input, TemplateRef } from '@angular/core';
import type { FormControl } from '@angular/forms';
import type { FieldState } from '@formwright/core/model';
import { FormHost } from './form-host';

/** What a host's template is given. */
export interface FwTemplateContext {
  readonly $implicit: FieldState;
  readonly field: FieldState;
  /** Bound to the field's value. It is only meaningful when the field has a `key`. */
  readonly control: FormControl;
  /** The id that the field's label points at. */
  readonly id: string;
}

/**
 * Draws the fields of type `template` that have this `name`.
 *
 * @example
 * ```html
 * <ng-template fwTemplate="pin" let-control="control" let-id="id">
 *   <input [id]="id" [formControl]="control" />
 * </ng-template>
 * ```
 */
@Directive({ selector: 'ng-template[fwTemplate]' })
export class FwTemplate {
  readonly fwTemplate = input.required<string>();

  constructor() {
    const { templates } = inject(FormHost);
    const template = inject<TemplateRef<unknown>>(TemplateRef);
    effect((onCleanup) => {
      const name = this.fwTemplate();
      templates.update((all) => new Map(all).set(name, template));
      onCleanup(() =>
        templates.update((all) => new Map([...all].filter(([, it]) => it !== template))),
      );
    });
  }

  static ngTemplateContextGuard(_: FwTemplate, context: unknown): context is FwTemplateContext {
    return true;
  }
}
