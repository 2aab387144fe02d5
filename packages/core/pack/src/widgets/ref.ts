import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FieldContext, FwButton, Widget } from '@formwright/core';
import type { ContainerState } from '@formwright/core/model';
import { FwFrame } from '../parts/fw-frame';

/** A recursive ref that has not been opened. */
@Component({
  selector: 'fw-ref',
  imports: [FwFrame, FwButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame>
      @if (!field.readonly()) {
        <fw-button
          [label]="field.message('add')"
          [disabled]="field.disabled()"
          (pressed)="field.open(); field.focus()"
        />
      }
    </fw-frame>
  `,
})
export class RefWidget extends Widget<ContainerState> {}

/** The button that closes a recursive ref again. Other containers show nothing for it. */
@Component({
  selector: 'fw-close-ref',
  imports: [FwButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (field.onDemand && !field.readonly()) {
      <fw-button
        [label]="field.message('remove')"
        [disabled]="field.disabled()"
        (pressed)="field.close(); field.focus()"
      />
    }
  `,
})
export class CloseRef {
  protected readonly field = inject<FieldContext<ContainerState>>(FieldContext).field;
}
