import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import { FieldContext, FwErrors, FwHelp } from '@formwright/core';

/** The label, hint and own errors of a container, around its content. */
@Component({
  selector: 'fw-frame',
  imports: [FwErrors, FwHelp],
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  styleUrl: './fw-frame.css',
  host: {
    class: 'fw-frame',
    '[class]': 'field.model.classes.control',
    '[class.fw-frame-headless]': '!heading()',
  },
  template: `
    <fieldset
      [attr.role]="titled() ? null : 'none'"
      [attr.aria-describedby]="titled() ? context.describedBy() : null"
    >
      @if (titled()) {
        <legend class="fw-frame-title">
          <span
            [id]="context.ids.label"
            [class]="field.model.classes.label"
            [class.fw-required]="field.required()"
            >{{ field.label() }}</span
          >
          @if (field.help()) {
            <fw-help />
          }
        </legend>
      } @else if (heading() && field.help()) {
        <fw-help />
      }
      @if (field.hint(); as hint) {
        <div
          class="fw-hint fw-frame-note"
          [class]="field.model.classes.hint"
          [id]="context.ids.hint"
        >
          {{ hint }}
        </div>
      }
      <ng-content />
      <fw-errors class="fw-frame-note" [field]="field" />
    </fieldset>
  `,
})
export class FwFrame {
  /** Turn it off where the kit's card or panel shows the label. The widget then draws the help too. */
  readonly heading = input(true);

  /** @internal */
  protected readonly context = inject(FieldContext);
  /** @internal */
  protected readonly field = this.context.field;

  /** @internal A tab, a step, a case and a cell have their label in what holds them. */
  protected titled(): boolean {
    const labelled = /^(tabs|steps|variant)$/.test(this.field.parent?.model.type ?? '');
    return this.heading() && !labelled && !this.context.inCell && this.field.label() !== '';
  }
}
