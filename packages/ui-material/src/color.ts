import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatInput } from '@angular/material/input';
import { ColorWidget, FwInput } from '@formwright/core/pack';
import { FIELD_PARTS, inFormField } from './parts/form-field';

/** Material has no colour picker, so the swatch opens the browser's. */
@Component({
  selector: 'fw-material-color',
  imports: [FIELD_PARTS, ReactiveFormsModule, MatInput, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: `
    [type='color'] {
      inline-size: 2rem;
      block-size: 2rem;
      margin-inline: 0.5rem;
      padding: 0;
      border: 0;
      background: none;
      cursor: pointer;
    }
    [type='color']:disabled {
      cursor: default;
    }
  `,
  template: inFormField(`
    <input
      matInput
      fwInput
      fwProps
      fwMaterialControl
      [id]="ids.control"
      [placeholder]="placeholder()"
      [readonly]="field.readonly()"
      [formControl]="control"
    />
    <input
      #swatch
      matIconSuffix
      type="color"
      [attr.aria-label]="field.message('chooseColor')"
      [value]="hex()"
      [disabled]="!field.editable()"
      (click)="$event.stopPropagation()"
      (input)="enter(swatch.value)"
    />
  `),
})
export class MaterialColor extends ColorWidget {}
