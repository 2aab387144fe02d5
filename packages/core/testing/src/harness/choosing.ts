import { popups, shown, tabbable, textBoxes, textOf, withText } from './dom';
import type { User } from './user';

const CHECKED = 'input:checked, [aria-checked=true], [aria-selected=true], [aria-pressed=true]';
const ITEM = 'label, button, [role=option], [role=radio], [role=checkbox]';
const IN_LIST = '[role=listbox], [role=tree], [role=menu]';
/** How long to look for an option before trying to bring it into view, in milliseconds. */
const GLANCE = 400;

/** The labels of the radio buttons, checkboxes, segments or chips that are on. */
export function checkedLabels(field: HTMLElement): string[] {
  const labels = [...field.querySelectorAll<HTMLInputElement>(CHECKED)].map(
    (it) => [...(it.labels ?? [])].map(textOf).find(Boolean) ?? textOf(it.closest(ITEM) ?? it),
  );
  return [...new Set(labels)];
}

function listed(field: HTMLElement, label: string): HTMLElement | undefined {
  const inField = withText([field], label).filter((it) =>
    it.closest(`${IN_LIST}, .cdk-overlay-pane`),
  );
  return [...withText(popups(field), label), ...inField].at(-1);
}

/** The element that opens a dropdown. */
export function trigger(field: HTMLElement): HTMLElement | undefined {
  return shown(field, '[role=combobox], [aria-haspopup]').at(0) ?? tabbable(field).at(0);
}

/** Clicks the option with this label in an open dropdown, searching or unfolding to find it. */
export async function pick(
  field: HTMLElement,
  label: string,
  user: User,
  branches: readonly string[] = [],
): Promise<void> {
  for (const branch of branches) {
    const item = (await user.until(() => listed(field, branch)))?.closest('[aria-expanded]');
    const toggler = item?.querySelector('button, [class*=toggle], [class*=switcher]');
    if (toggler && item!.getAttribute('aria-expanded') === 'false') await user.click(toggler);
  }
  let option = await user.until(() => listed(field, label), GLANCE);
  if (!option) {
    const box = [...popups(field), field].flatMap(textBoxes).find((it) => !it.readOnly);
    if (box) await user.type(box, label);
    option = await user.until(() => listed(field, label));
  }
  if (!option) throw new Error(`There is no option "${label}" to choose.`);
  await user.click(option);
}

/** Chooses in a `<select>`, using its search box if the option is not among those drawn. */
export async function pickNative(
  field: HTMLElement,
  select: HTMLSelectElement,
  label: string,
  user: User,
): Promise<void> {
  const find = (): HTMLOptionElement | undefined =>
    [...select.options].find((it) => textOf(it) === label);
  const [box] = textBoxes(field);
  if (!find() && box) await user.type(box, label);
  const option = await user.until(find);
  if (!option) throw new Error(`There is no option "${label}" to choose.`);
  await user.select(select, (it) => it === option || (select.multiple && it.selected));
}

/** Opens a field's dropdown, runs `choose`, and closes the dropdown if it is still open. */
export async function inDropdown(
  field: HTMLElement,
  user: User,
  choose: () => Promise<void>,
): Promise<void> {
  const opener = trigger(field);
  if (!opener) throw new Error('The field has nothing to open its options with.');
  const isOpen = (): boolean => opener.getAttribute('aria-expanded') === 'true';
  // Material listens on the part inside the element that takes focus.
  if (!isOpen()) await user.click(opener.firstElementChild ?? opener);
  try {
    await choose();
  } finally {
    if (isOpen()) await user.press('Escape');
    await user.until(
      () =>
        !shown(field.ownerDocument, '[role=listbox], [role=menu], [role=tree]').some(
          (it) => !it.closest('fw-form') || field.contains(it),
        ),
      GLANCE,
    );
  }
}

/** Uses the control's own means of being emptied. Gives whether it has one. */
export async function pressClear(field: HTMLElement, user: User): Promise<boolean> {
  const clear = [
    ...field.querySelectorAll(
      'fw-clear button, [class*="-clear"]:not([class*="allow-clear"], [class*="show-clear"], [class*="clearable"])',
    ),
  ].at(0);
  if (clear) await user.click(clear);
  return clear !== undefined;
}
