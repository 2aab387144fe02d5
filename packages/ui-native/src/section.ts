import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwFields, ObjectLayoutWidget } from '@formwright/core';
import { FwFrame, FwNoProps } from '@formwright/core/pack';

@Component({
  selector: 'fw-native-section',
  imports: [FwFields, FwFrame],
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame [class]="field.model.widget === 'card' ? 'fwn-card' : 'fwn-section'"
      ><fw-fields [of]="field"
    /></fw-frame>
  `,
})
export class NativeSection extends ObjectLayoutWidget {}
