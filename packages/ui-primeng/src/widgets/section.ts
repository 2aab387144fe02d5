import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwFields, ObjectLayoutWidget } from '@formwright/core';
import { FwFrame, FwProps, injectProps } from '@formwright/core/pack';
import { Fieldset } from 'primeng/fieldset';
import { PrimeTitle } from '../parts/title';

@Component({
  selector: 'fw-primeng-section',
  imports: [Fieldset, FwFields, FwFrame, FwProps, PrimeTitle],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <p-fieldset
      #kit
      [class.fwp-untitled]="!field.label()"
      [fwProps]="kit"
      [motionOptions]="prop('motionOptions', undefined)"
      [pt]="parts"
    >
      <ng-template #header><fw-primeng-title /></ng-template>
      <!-- Without a label the header is hidden, and so the frame draws the help. -->
      <fw-frame [heading]="!field.label()"><fw-fields [of]="field" /></fw-frame>
    </p-fieldset>
  `,
})
export class PrimeSection extends ObjectLayoutWidget {
  protected readonly prop = injectProps();

  /** The kit makes the content a landmark, named by an element that is not there. */
  protected readonly parts: object = { contentContainer: { role: null, 'aria-labelledby': null } };
}
