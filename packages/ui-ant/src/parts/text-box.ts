import { ReactiveFormsModule } from '@angular/forms';
import { FwShell } from '@formwright/core';
import { FwInput, FwProps } from '@formwright/core/pack';
import { NzInputDirective, NzInputWrapperComponent } from 'ng-zorro-antd/input';
import { OWN_AFFIXES } from '../shell';

export const BOX_PARTS = [
  ReactiveFormsModule,
  FwShell,
  FwInput,
  FwProps,
  NzInputDirective,
  NzInputWrapperComponent,
] as const;

export const BOX_PROVIDERS = [{ provide: OWN_AFFIXES, useValue: true }];

/**
 * The attributes of `nz-input-wrapper`. It finds its input by a content query, which does not
 * look into a wrapping component, so widgets share these as template text.
 */
export const WRAPPER = `
  [nzPrefix]="prefix()"
  [nzAddonBefore]="kit.prop('nzAddonBefore', '')"
  [nzAddonAfter]="kit.prop('nzAddonAfter', '')"
  [nzAllowClear]="kit.prop('nzAllowClear', false)"
  [nzShowCount]="kit.prop('nzShowCount', false)"
  [nzCount]="kit.prop('nzCount', undefined)"`;

/** The attributes of the `<input>` or `<textarea>` inside. */
export const BOX = `
  nz-input
  fwInput
  fwProps
  [nzSize]="kit.prop('nzSize', 'default')"
  [nzVariant]="kit.prop('nzVariant', undefined)"
  [nzStepperless]="kit.prop('nzStepperless', true)"
  [nzStatus]="kit.status()"
  [placeholder]="placeholder()"
  [readonly]="field.readonly()"
  [formControl]="control"`;
