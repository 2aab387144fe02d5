import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwFields, ObjectLayoutWidget } from '@formwright/core';
import { FwFrame } from '../parts/fw-frame';
import { FwNoProps } from '../parts/fw-props';
import { CloseRef } from './ref';

@Component({
  selector: 'fw-group',
  imports: [FwFrame, FwFields, CloseRef],
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<fw-frame><fw-fields [of]="field" /><fw-close-ref /></fw-frame>',
})
export class GroupWidget extends ObjectLayoutWidget {}
