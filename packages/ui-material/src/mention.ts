import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatOption } from '@angular/material/core';
import { MatInput } from '@angular/material/input';
import { FwInput, MentionWidget } from '@formwright/core/pack';
import { FIELD_PARTS, inFormField } from './parts/form-field';
import { MaterialOptionState } from './parts/option-state';
import { MaterialPopup } from './parts/popup';

/** `mat-autocomplete` would replace the whole text with the option, so the list is its own. */
@Component({
  selector: 'fw-material-mention',
  imports: [
    FIELD_PARTS,
    ReactiveFormsModule,
    MatInput,
    MatOption,
    MaterialOptionState,
    MaterialPopup,
    FwInput,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: inFormField(`
    <textarea
      rows="3"
      aria-autocomplete="list"
      matInput
      fwInput
      fwProps
      fwMaterialControl
      [id]="ids.control"
      [placeholder]="placeholder()"
      [readonly]="field.readonly()"
      [formControl]="control"
      [attr.aria-controls]="optionId() && ids.control + '-list'"
      [attr.aria-activedescendant]="optionId()"
    ></textarea>
    @if (offered().length) {
      <fw-material-popup>
        <div role="listbox" [id]="ids.control + '-list'" [attr.aria-labelledby]="ids.label">
          @for (it of offered(); track $index) {
            <mat-option
              [id]="optionId($index)!"
              [fwActive]="$index === activeIndex()"
              (click)="choose(it)"
              >{{ it.label }}</mat-option
            >
          }
        </div>
      </fw-material-popup>
    }
  `),
})
export class MaterialMention extends MentionWidget {}
