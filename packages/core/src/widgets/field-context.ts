import { computed, type Signal } from '@angular/core';
import {
  sameValue,
  type ControlState,
  type FieldState,
  type JsonObject,
} from '@formwright/core/model';

/** The DOM ids of a field's parts. */
export interface FieldIds {
  readonly control: string;
  readonly label: string;
  readonly hint: string;
  readonly error: string;
}

const NO_PROPS: JsonObject = {};

/** What a widget and its parts know of their field. Anything inside a widget can inject it. */
export class FieldContext<S extends FieldState = FieldState> {
  readonly ids: FieldIds;
  /** The message to show: the first of the field's shown errors, or `''`. */
  readonly error: Signal<string> = computed(() => this.field.shownErrors()[0]?.message ?? '');

  /** @internal */
  constructor(
    readonly field: S,
    /** Whether the field is a table's cell, whose label is in the column's header. */
    readonly inCell: boolean,
    private readonly pack: string,
    private readonly changed: () => void,
  ) {
    const { id } = field;
    this.ids = { control: id, label: `${id}-label`, hint: `${id}-hint`, error: `${id}-error` };
  }

  /** The label, or else something to tell the field by: a control must have a name. */
  name(): string {
    const { field } = this;
    const inList = field.parent?.model.kind === 'array' && field.parent.label();
    return field.label() || field.model.key || inList || field.message('entryValue');
  }

  /** For `aria-describedby`: the error and the hint, as far as they are there. */
  describedBy(): string | null {
    const ids = [this.error() && this.ids.error, this.field.hint() && this.ids.hint];
    return ids.filter(Boolean).join(' ') || null;
  }

  /** Where the label goes. In a cell it is not seen at all. */
  layout(): 'vertical' | 'horizontal' | 'inline' {
    return this.inCell ? 'vertical' : this.field.setting('layout');
  }

  /** Enters a value as the user, which runs the field's `change` action. */
  enter(this: FieldContext<ControlState>, value: unknown): void {
    const before = this.field.shown();
    this.field.input(value);
    if (!sameValue(before, this.field.shown())) this.changed();
  }

  /** The definition's `props` for the active pack. */
  props(): JsonObject {
    return this.field.model.props[this.pack] ?? NO_PROPS;
  }
}
