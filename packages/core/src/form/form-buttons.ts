import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import type { Form } from '@formwright/core/model';
import { FwButton } from '../parts/fw-button';

/** For each button: its label, `true` for the usual label, or `false` to hide it. */
export interface FormButtons {
  /** Shown by default. */
  readonly submit?: string | boolean;
  /** Shown by default. */
  readonly reset?: string | boolean;
  /** Hidden by default. */
  readonly cancel?: string | boolean;
}

@Component({
  selector: 'fw-form-buttons',
  imports: [FwButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-buttons' },
  template: `
    @for (button of shown(); track button.name) {
      @let submits = button.name === 'submit';
      <fw-button
        [label]="button.label"
        [kind]="submits ? 'primary' : 'secondary'"
        [type]="submits && ownForm() ? 'submit' : 'button'"
        [disabled]="form().root.disabled()"
        [inactive]="busy() && button.name !== 'cancel'"
        [busy]="busy() && submits"
        (pressed)="submits && ownForm() ? null : chosen.emit(button.name)"
      />
    }
  `,
})
export class FormButtonsBar {
  readonly form = input.required<Form>();
  readonly buttons = input.required<FormButtons>();
  readonly busy = input.required<boolean>();
  /** Whether a `<form>` of ours takes the submit event, which is what makes Enter work. */
  readonly ownForm = input.required<boolean>();
  readonly chosen = output<keyof FormButtons>();

  protected readonly shown = computed(() => {
    const form = this.form();
    const usual = !form.root.readonly();
    return (['submit', 'reset', 'cancel'] as const).flatMap((name) => {
      const wish = this.buttons()[name] ?? (usual && name !== 'cancel');
      const label = name === 'submit' ? form.submitLabel() : form.root.message(name);
      return wish ? [{ name, label: wish === true ? label : wish }] : [];
    });
  });
}
