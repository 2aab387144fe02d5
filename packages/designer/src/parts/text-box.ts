/** Selects what the user types text into. */
export const TEXT_BOX =
  'textarea, .cm-content, input:not([type=checkbox], [type=radio], [type=range], [type=file], [type=color], [role=combobox])';
