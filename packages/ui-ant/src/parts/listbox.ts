import { setAttributes } from './mend';

/** A press in a list must not take focus from its text box, which would count as leaving. */
export function keepFocus(event: Event): void {
  event.preventDefault();
}

/**
 * Gives an open list its roles, and points its text box at the active option. The kit tells the
 * states of an option only by classes, which are `item` with a suffix.
 */
export function describeList(box: Element, list: Element | null | undefined, item: string): void {
  const id = `${box.id}-list`;
  setAttributes(list, { id, role: 'listbox', tabindex: -1, 'aria-labelledby': `${box.id}-label` });
  list?.addEventListener('mousedown', keepFocus);
  let active: string | undefined;
  list?.querySelectorAll(`.${item}`).forEach((option) => {
    const is = (state: string): boolean => option.classList.contains(`${item}-${state}`);
    // A virtual list moves its options about, so an id by position would not change with them.
    const optionId = option.id || `${id}-${serial++}`;
    setAttributes(option, {
      id: optionId,
      role: 'option',
      'aria-selected': is('selected'),
      'aria-disabled': is('disabled') || null,
    });
    if (is('active')) active = optionId;
  });
  setAttributes(box, { 'aria-controls': list ? id : null, 'aria-activedescendant': active });
}

let serial = 0;
