import { MatFormFieldModule } from '@angular/material/form-field';
import { FwHelp } from '@formwright/core';
import { FwProps } from '@formwright/core/pack';
import { MaterialControl } from './control';
import { MaterialField } from './field';

/** What a template from `inFormField` has to import. */
export const FIELD_PARTS = [
  MaterialControl,
  MaterialField,
  MatFormFieldModule,
  FwHelp,
  FwProps,
] as const;

/**
 * Makes a template from a control's markup. `mat-form-field` finds its parts by content queries,
 * which do not look into a wrapping component, so they are shared as template text.
 */
export function inFormField(control: string): string {
  return `
  <fw-material-field #frame>
    <mat-form-field
      #formField
      subscriptSizing="dynamic"
      [floatLabel]="$any(prefix() || suffix() ? 'always' : null)"
      [fwProps]="formField"
    >
      @if (frame.floats()) {
        <mat-label [id]="ids.label" [class]="field.model.classes.label">{{ context.name() }}</mat-label>
      }
      @if (prefix(); as prefix) {
        <span matTextPrefix>{{ prefix }}&nbsp;</span>
      }
      @if (suffix(); as suffix) {
        <span matTextSuffix>&nbsp;{{ suffix }}</span>
      }
      ${control}
      @if (field.help()) {
        <fw-help matIconSuffix />
      }
      @if (field.hint(); as hint) {
        <mat-hint [id]="ids.hint" [class]="field.model.classes.hint">{{ hint }}</mat-hint>
      }
      @if (context.error(); as error) {
        <mat-error [id]="ids.error" [class]="field.model.classes.error">{{ error }}</mat-error>
      }
    </mat-form-field>
  </fw-material-field>`;
}
