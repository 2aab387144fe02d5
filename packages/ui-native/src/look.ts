import { inject, InjectionToken } from '@angular/core';

/** How the native pack looks. */
export interface NativeOptions {
  /** The CSS framework whose classes the controls get. The app loads its stylesheet. */
  readonly preset?: 'default' | 'bootstrap' | 'foundation';
}

/** The classes of each kind of element. */
export type Look = Readonly<
  Record<
    | 'input'
    | 'select'
    | 'range'
    | 'check'
    | 'checkRow'
    | 'switchRow'
    | 'primary'
    | 'secondary'
    | 'iconButton',
    string
  >
>;

export const LOOKS: Readonly<Record<NonNullable<NativeOptions['preset']>, Look>> = {
  default: {
    input: 'fwn-input',
    select: 'fwn-input',
    range: 'fwn-range',
    check: 'fwn-check',
    checkRow: 'fwn-check-row',
    switchRow: 'fwn-check-row fwn-switch',
    primary: 'fwn-button fwn-primary',
    secondary: 'fwn-button',
    iconButton: 'fwn-icon-button',
  },
  bootstrap: {
    input: 'form-control',
    select: 'form-select',
    range: 'form-range',
    check: 'form-check-input',
    checkRow: 'form-check',
    switchRow: 'form-check form-switch',
    primary: 'btn btn-primary',
    secondary: 'btn btn-outline-secondary',
    iconButton: 'fwn-icon-button',
  },
  foundation: {
    input: 'fwn-flush',
    select: 'fwn-flush',
    range: 'fwn-range',
    check: 'fwn-flush',
    checkRow: 'fwn-check-row',
    switchRow: 'fwn-check-row fwn-switch',
    primary: 'button fwn-flush',
    secondary: 'button hollow fwn-flush',
    iconButton: 'fwn-icon-button',
  },
};

export const LOOK = new InjectionToken<Look>('Formwright native look');

export function injectLook(): Look {
  return inject(LOOK);
}
