/** The arrow is a second, English-named button for what the combobox does already. */
export const QUIET_ARROW = {
  role: null,
  'aria-label': null,
  'aria-haspopup': null,
  'aria-hidden': true,
};

/** For a component that takes focus in an unseen input, which holds no value or only its keys. */
export function spokenValue(value: string, readonly: boolean): object {
  return { value, readonly: '', 'aria-readonly': readonly };
}
