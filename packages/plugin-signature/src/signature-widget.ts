import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { ControlWidget, FwAria, FwButton, FwOutlet, FwShell } from '@formwright/core';
import type { ControlState } from '@formwright/core/model';
import { injectHelperField } from '@formwright/core/pack';
import type { SignatureModel } from '@formwright/plugin-signature/model';
import { DrawingPad } from './drawing-pad';
import { imageOf, nameOf } from './held';

/** A pad to draw on, and a text box for those who cannot. Using one empties the other. */
@Component({
  selector: 'fw-signature',
  imports: [DrawingPad, FwAria, FwButton, FwOutlet, FwShell],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: `
    canvas {
      display: block;
      box-sizing: border-box;
      inline-size: 100%;
      margin-block-end: 0.5rem;
      border: 1px solid var(--fw-c-muted);
      border-radius: var(--fw-c-radius);
      background: white;
    }
    .invalid {
      border-color: var(--fw-c-error);
    }
  `,
  template: `
    <fw-shell kind="multiple">
      <div fwAria role="group">
        <canvas
          role="img"
          [fwDrawingPad]="image()"
          [ink]="field.model.penColor"
          [locked]="!field.editable()"
          [class.invalid]="context.error()"
          [style.block-size.px]="field.model.height"
          [attr.aria-label]="field.message('signatureDrawn')"
          [attr.aria-hidden]="!image()"
          (drawn)="enter({ image: $event }); field.blur()"
        ></canvas>
        <div class="fw-beside">
          <fw-outlet cell class="fw-part" [field]="typed" />
          @if (field.editable() && field.shown() !== null) {
            <fw-button [label]="field.message('clear')" (pressed)="enter(null); field.focus()" />
          }
        </div>
      </div>
    </fw-shell>
  `,
})
export class SignatureWidget extends ControlWidget<unknown, ControlState<SignatureModel>> {
  protected readonly image = computed(() => imageOf(this.field));
  protected readonly typed: ControlState = injectHelperField(
    this.field,
    { type: 'text', placeholder: '{{ $context.label }}', autocomplete: 'name' },
    () => ({
      label: this.field.message('signatureName'),
      value: nameOf(this.field),
      error: this.context.error(),
    }),
    (name) => this.enter(String(name ?? '').trim() ? { name } : null),
  );
}
