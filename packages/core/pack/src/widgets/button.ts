import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwButton, Widget } from '@formwright/core';
import type { FieldState, StaticModel } from '@formwright/core/model';
import { FwNoProps } from '../parts/fw-props';

/** The outlet around it sees the click, and runs the action. */
@Component({
  selector: 'fw-button-field',
  imports: [FwButton],
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: ':host { display: block; margin-block-end: 1rem; }',
  template: `
    @let submits = field.model.on.click === 'submit';
    <fw-button
      [class]="field.model.classes.control"
      [label]="
        field.label() ||
        field.text(field.model.text) ||
        field.message(field.model.on.click ?? 'actions')
      "
      [kind]="submits ? 'primary' : 'secondary'"
      [disabled]="field.disabled()"
      [busy]="submits && form.submitting()"
    />
  `,
})
export class ButtonWidget extends Widget<FieldState<StaticModel>> {}
