import { Directive } from '@angular/core';
import type { FieldState } from '@formwright/core/model';
import { Widget } from './widget';

/**
 * The base of a widget around other fields: a group, a section, tabs or steps. Draw all of them
 * with `<fw-fields [of]="field" />`, or each with `<fw-outlet [field]="child" />`.
 */
@Directive()
export abstract class ObjectLayoutWidget<S extends FieldState = FieldState> extends Widget<S> {
  /** The children that are visible. */
  protected fields(): readonly FieldState[] {
    return this.field.visibleChildren();
  }
}
