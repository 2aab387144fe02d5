import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Widget } from '@formwright/core';
import { FwProps } from '@formwright/core/pack';
import { Divider } from 'primeng/divider';

@Component({
  selector: 'fw-primeng-divider',
  imports: [Divider, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <p-divider
      #kit
      align="center"
      [fwProps]="kit"
      [class]="field.model.classes.control"
      [attr.aria-label]="field.label() || null"
    >
      @if (field.label(); as label) {
        <span>{{ label }}</span>
      }
    </p-divider>
  `,
})
export class PrimeDivider extends Widget {}
