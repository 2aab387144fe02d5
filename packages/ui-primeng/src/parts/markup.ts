// The kit's components share inputs but no element that could be wrapped, so widgets share these
// attributes as template text. They need `look` from `injectLook`.

/** For `pInputText` and `pTextarea`. */
export const BOX_LOOK = `
  fwProps
  [pSize]="look.size()!"
  [variant]="look.variant()"
  [fluid]="look.prop('fluid', true)"
  [invalid]="!!context.error()"
  [readOnly]="field.readonly()"`;

/** For the text box that holds the field's control. */
export const BOX = `
  ${BOX_LOOK}
  fwInput
  [placeholder]="placeholder()"
  [formControl]="control"`;

/** For a component with a popup. */
export const POPUP = `
  #kit
  #drop="fwpDropdown"
  [fwpDropdown]="kit"
  [fwProps]="kit"
  [overlayOptions]="drop.options"
  [appendTo]="drop.appendTo"
  [motionOptions]="look.prop('motionOptions', undefined)"
  [autofocus]="false"`;

/** For a combobox. */
export const DROPDOWN = `
  ${POPUP}
  fwInnerAria="[role=combobox]"
  [inputId]="ids.control"
  [size]="look.size()"
  [variant]="look.variant()"
  [fluid]="look.prop('fluid', true)"
  [invalid]="!!context.error()"
  [placeholder]="placeholder()"`;
