import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ErrorStateMatcher } from '@angular/material/core';
import { MatFormFieldModule } from '@angular/material/form-field';
import { FieldContext, FwHelp } from '@formwright/core';
import { FwProps } from '@formwright/core/pack';

/** Puts the label beside a `mat-form-field` where the layout does not let it float inside. */
@Component({
  selector: 'fw-material-field',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [
    {
      // Material's own matcher would follow a host's form directive rather than this form.
      provide: ErrorStateMatcher,
      useFactory: (): ErrorStateMatcher => {
        const context = inject(FieldContext);
        return { isErrorState: () => context.error() !== '' };
      },
    },
  ],
  host: { class: 'fw-shell', '[class]': '"fw-" + context.layout()' },
  template: `
    @if (!floats()) {
      <div [class]="context.inCell ? 'fw-unseen' : 'fw-label-row'">
        <label
          class="fw-label"
          [class]="context.field.model.classes.label"
          [class.fw-required]="context.field.required()"
          [id]="context.ids.label"
          [for]="context.ids.control"
          >{{ context.name() }}</label
        >
      </div>
    }
    <div class="fw-body"><ng-content /></div>
  `,
})
export class MaterialField {
  protected readonly context = inject(FieldContext);

  floats(): boolean {
    return !this.context.inCell && this.context.layout() === 'vertical';
  }
}

export const FIELD_PARTS = [MaterialField, MatFormFieldModule, FwHelp, FwProps] as const;

/**
 * The markup around a control. `mat-form-field` finds its control, label and hints by content
 * queries, which do not look into a wrapping component, so they are shared as template text.
 */
export const FIELD_START = `
  <fw-material-field #frame>
    <mat-form-field #formField subscriptSizing="dynamic" [fwProps]="formField">
      @if (frame.floats()) {
        <mat-label [id]="ids.label" [class]="field.model.classes.label">{{ context.name() }}</mat-label>
      }
      @if (prefix(); as prefix) {
        <span matTextPrefix>{{ prefix }}&nbsp;</span>
      }
      @if (suffix(); as suffix) {
        <span matTextSuffix>&nbsp;{{ suffix }}</span>
      }`;

export const FIELD_END = `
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
