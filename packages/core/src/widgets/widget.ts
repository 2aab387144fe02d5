import { Directive, inject, type TemplateRef } from '@angular/core';
import type { FieldState, Form } from '@formwright/core/model';
import { FormHost } from '../form/form-host';
import { FieldContext, type FieldIds } from './field-context';

/**
 * The base of every widget. An instance draws one field for as long as it lives, and may be
 * destroyed and made again at any time: whatever has to last belongs in `field`.
 */
@Directive()
export abstract class Widget<S extends FieldState = FieldState> {
  readonly context: FieldContext<S> = inject<FieldContext<S>>(FieldContext);
  readonly field: S = this.context.field;
  readonly ids: FieldIds = this.context.ids;
  readonly form: Form = this.field.form;
  private readonly formHost = inject(FormHost);

  /** The host's `<ng-template fwTemplate>` of this name. */
  protected hostTemplate(name: string): TemplateRef<unknown> | undefined {
    return this.formHost.templates().get(name);
  }
}
