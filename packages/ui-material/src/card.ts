import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatCard, MatCardContent } from '@angular/material/card';
import { FwFields, ObjectLayoutWidget } from '@formwright/core';
import { FwFrame, FwProps } from '@formwright/core/pack';

@Component({
  selector: 'fw-material-card',
  imports: [MatCard, MatCardContent, FwFields, FwFrame, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <mat-card #card appearance="outlined" [fwProps]="card"
      ><mat-card-content
        ><fw-frame><fw-fields [of]="field" /></fw-frame></mat-card-content
    ></mat-card>
  `,
})
export class MaterialCard extends ObjectLayoutWidget {}
