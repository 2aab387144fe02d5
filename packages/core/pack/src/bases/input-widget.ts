import { Directive, inject } from '@angular/core';
import { ControlWidget, FieldContext, FwAria } from '@formwright/core';
import { NumberModel, UnreadText, type ControlState } from '@formwright/core/model';
import { formatOf } from '../text/formats';
import { stepped } from '../text/stepped';

/**
 * The base of a widget whose value is typed: text, a number, a date, a time or JSON. The control
 * holds the text, in the form's locale. Text that cannot be read stays, and is an error.
 */
@Directive({ host: { '(focusout)': 'tidy()' } })
export abstract class InputWidget<S extends ControlState = ControlState> extends ControlWidget<
  string,
  S
> {
  /** Numbers and dates use `text`: the browser's own types hide what they cannot read. */
  protected inputType(): string {
    const { type, widget } = this.field.model;
    return ['password', 'email', 'tel', 'url'].find((it) => it === type || it === widget) ?? 'text';
  }

  protected override placeholder(): string {
    return super.placeholder() || (formatOf(this.field.model, this.form.locale())?.example ?? '');
  }

  protected override toControl(value: unknown): string {
    if (value instanceof UnreadText) return value.text;
    if (value === null || value === undefined) return '';
    const text = formatOf(this.field.model, this.form.locale())?.format(value);
    return text ?? (typeof value === 'object' ? JSON.stringify(value) : String(value));
  }

  protected override fromControl(text: string | null): unknown {
    const format = formatOf(this.field.model, this.form.locale());
    if (!format || !text) return text || null;
    if (!text.trim()) return null;
    const value = format.parse(text);
    return value === undefined ? new UnreadText(text) : value;
  }
}

/** Gives an `<input>` or a `<textarea>` its name, keyboard, autofill token and ARIA. */
@Directive({
  selector: 'input[fwInput], textarea[fwInput]',
  hostDirectives: [FwAria],
  host: {
    '[attr.name]': 'field.model.key',
    '[attr.inputmode]': 'inputMode()',
    '[attr.autocomplete]': 'field.model.autocomplete ?? (typed() ? "off" : null)',
    '(keydown)': 'step($any($event))',
  },
})
export class FwInput {
  private readonly context = inject<FieldContext<ControlState>>(FieldContext);
  /** @internal */
  protected readonly field = this.context.field;

  /** @internal */
  protected typed(): boolean {
    return formatOf(this.field.model, 'en') !== undefined;
  }

  /** @internal Phones' number pads have no minus sign, so they are only for fields that need none. */
  protected inputMode(): string | null {
    const { model } = this.field;
    if (!(model instanceof NumberModel) || !(Number(model.limit('min')) >= 0)) return null;
    return model.type === 'integer' ? 'numeric' : 'decimal';
  }

  /** @internal The arrow keys step a number, as they do in the browser's own number box. */
  protected step(event: KeyboardEvent): void {
    const { model } = this.field;
    const way = ['ArrowDown', '', 'ArrowUp'].indexOf(event.key) - 1;
    const plain = !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey);
    if (!(model instanceof NumberModel) || Math.abs(way) !== 1 || !plain || event.isComposing)
      return;
    const number = this.field.shown() ?? 0;
    if (typeof number !== 'number' || !this.field.editable()) return;
    event.preventDefault();
    this.context.enter(stepped(model, number, way));
  }
}
