import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Widget } from '@formwright/core';
import { FwNoProps } from '@formwright/core/pack';

@Component({
  selector: 'fw-native-divider',
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div
      role="separator"
      class="fwn-divider"
      [class]="field.model.classes.control"
      [attr.aria-label]="field.label() || null"
    >
      @if (field.label(); as label) {
        <span>{{ label }}</span>
      }
    </div>
  `,
})
export class NativeDivider extends Widget {}
