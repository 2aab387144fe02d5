import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwFields, ObjectLayoutWidget } from '@formwright/core';
import { FwFrame, FwProps } from '@formwright/core/pack';
import { Card } from 'primeng/card';
import { PrimeTitle } from '../parts/title';

@Component({
  selector: 'fw-primeng-card',
  imports: [Card, FwFields, FwFrame, FwProps, PrimeTitle],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <p-card
      #kit
      role="group"
      [fwProps]="kit"
      [attr.aria-labelledby]="field.label() ? ids.label : null"
    >
      <ng-template #title><fw-primeng-title /></ng-template>
      <fw-frame [heading]="false"><fw-fields [of]="field" /></fw-frame>
    </p-card>
  `,
})
export class PrimeCard extends ObjectLayoutWidget {}
