import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatDivider } from '@angular/material/divider';
import { Widget } from '@formwright/core';
import { FwProps } from '@formwright/core/pack';

@Component({
  selector: 'fw-material-divider',
  imports: [MatDivider, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: ':host { display: grid; gap: 0.5rem; margin-block: 0.5rem 1rem; }',
  template: `
    <mat-divider #divider [fwProps]="divider" [class]="field.model.classes.control" />
    @if (field.label(); as label) {
      <div class="fw-hint" [class]="field.model.classes.label">{{ label }}</div>
    }
  `,
})
export class MaterialDivider extends Widget {}
