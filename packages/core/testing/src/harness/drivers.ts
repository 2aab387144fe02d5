import { checkedLabels, inDropdown, pick, pickNative, pressClear } from './choosing';
import { nameOf, shown, tabbable, textBoxes, textOf, visibleTexts, withText } from './dom';
import type { User } from './user';

/**
 * What a user gives a field: text, on or off, a number on a scale, an option's label, or a list
 * of labels, tags, files or the two halves of a pair. A list is the path in a tree or a cascader.
 */
export type Answer = string | number | boolean | readonly string[] | readonly File[];

/** Works one kind of widget through the page, given the element of its field. */
export interface Driver {
  enter(field: HTMLElement, answer: Answer, user: User): Promise<void>;
  /** What the widget shows as its value, as texts. It is empty for no value. */
  read(field: HTMLElement): string[];
  clear(field: HTMLElement, user: User): Promise<void>;
}

const labelsOf = (answer: Answer): string[] => [answer].flat().map(String);

function needed<T>(found: T | undefined, what: string): T {
  if (found === undefined) throw new Error(`The field has no ${what}.`);
  return found;
}

export const typed: Driver = {
  async enter(field, answer, user) {
    for (const [index, text] of labelsOf(answer).entries()) {
      await user.type(needed(textBoxes(field).at(index), 'text box'), text);
    }
  },
  read: (field) =>
    textBoxes(field)
      .map((box) => box.value)
      .filter(Boolean),
  clear: (field, user) =>
    typed.enter(
      field,
      textBoxes(field).map(() => ''),
      user,
    ),
};

export const toggle: Driver = {
  async enter(field, answer, user) {
    const control = needed(
      [...field.querySelectorAll('[type=checkbox], [role=switch], [role=checkbox]')].at(0),
      'checkbox',
    );
    if (toggle.read(field).length !== Number(answer)) await user.click(control);
  },
  read: (field) => (field.querySelector('input:checked, [aria-checked=true]') ? ['true'] : []),
  clear: (field, user) => toggle.enter(field, false, user),
};

export const inline: Driver = {
  async enter(field, answer, user) {
    const wanted = labelsOf(answer);
    const surplus = Array.isArray(answer)
      ? inline.read(field).filter((it) => !wanted.includes(it))
      : [];
    for (const label of [...surplus, ...wanted.filter((it) => !inline.read(field).includes(it))]) {
      await user.click(
        needed(await user.until(() => withText([field], label).at(0)), `option "${label}"`),
      );
    }
  },
  read: checkedLabels,
  async clear(field, user) {
    if (!(await pressClear(field, user))) await inline.enter(field, [], user);
  },
};

/** Kits show several values as chips, or as one text with commas or slashes. */
function shownValues(field: HTMLElement): string[] {
  return visibleTexts(field)
    .flatMap((text) => text.split(/,\s*|\s*\/\s*/))
    .filter((it) => /[\p{L}\p{N}]/u.test(it));
}

/** Presses the remove button of each chip or file, until none is left. */
async function removeEach(field: HTMLElement, user: User): Promise<void> {
  const buttons = (): HTMLElement[] =>
    shown(field, 'button, [class*="-remove"]').filter((it) =>
      /remove/i.test(nameOf(it) + it.getAttribute('class')),
    );
  for (let left = buttons().length; left > 0 && buttons().length; left--)
    await user.click(buttons()[0]);
}

export const dropdown: Driver = {
  async enter(field, answer, user) {
    if (Array.isArray(answer) && dropdown.read(field).length) await dropdown.clear(field, user);
    const [select] = shown<HTMLSelectElement>(field, 'select');
    for (const label of labelsOf(answer)) {
      if (select) await pickNative(field, select, label, user);
      else await inDropdown(field, user, () => pick(field, label, user));
    }
  },
  read(field) {
    const searches = new Set(
      [...field.querySelectorAll<HTMLInputElement>('fw-search-box input')].map((it) => it.value),
    );
    const chosen = shown<HTMLSelectElement>(field, 'select').flatMap((it) => [
      ...it.selectedOptions,
    ]);
    return chosen.length
      ? chosen.filter((it) => it.value).map(textOf)
      : shownValues(field).filter((it) => !searches.has(it));
  },
  async clear(field, user) {
    if (await pressClear(field, user)) return;
    const [select] = shown<HTMLSelectElement>(field, 'select');
    await (select ? user.select(select, (option) => option.value === '') : removeEach(field, user));
  },
};

export const tree: Driver = {
  ...dropdown,
  enter: (field, answer, user) =>
    inDropdown(field, user, () =>
      pick(field, labelsOf(answer).at(-1)!, user, labelsOf(answer).slice(0, -1)),
    ),
};

export const cascader: Driver = {
  ...dropdown,
  async enter(field, answer, user) {
    const selects = (): HTMLSelectElement[] => shown(field, 'select');
    const walk = async (): Promise<void> => {
      for (const [depth, label] of labelsOf(answer).entries()) {
        if (selects().length)
          await pickNative(field, needed(selects().at(depth), 'further level'), label, user);
        else await pick(field, label, user);
      }
    };
    await (selects().length ? walk() : inDropdown(field, user, walk));
  },
};

export const tags: Driver = {
  ...dropdown,
  async enter(field, answer, user) {
    if (tags.read(field).length) await tags.clear(field, user);
    for (const tag of labelsOf(answer)) {
      const box = needed(textBoxes(field).at(0), 'text box');
      await user.type(box, tag);
      if (box.value) await user.press('Enter');
    }
  },
};

/** The lists and buttons of a transfer are found by the names that every pack gives them. */
export const transfer: Driver = {
  async enter(field, answer, user) {
    await transfer.clear(field, user);
    for (const label of labelsOf(answer)) await across(field, label, 'Move to selected', user);
  },
  read(field) {
    const list = shown(field, '[aria-label], [aria-labelledby]').find(
      (it) => nameOf(it) === 'Selected',
    );
    const items = shown(needed(list, 'list named "Selected"'), '[role=option], label, li');
    return [...new Set(items.filter((it) => !it.matches('[class*=empty]')).map(textOf))].filter(
      Boolean,
    );
  },
  async clear(field, user) {
    for (const label of transfer.read(field)) await across(field, label, 'Move to available', user);
  },
};

async function across(
  field: HTMLElement,
  label: string,
  button: string,
  user: User,
): Promise<void> {
  const [box] = textBoxes(field);
  if (box && !withText([field], label).length) await user.type(box, label);
  await user.click(
    needed(await user.until(() => withText([field], label).at(0)), `option "${label}"`),
  );
  await user.click(
    needed(
      shown(field, 'button').find((it) => nameOf(it) === button),
      `button "${button}"`,
    ),
  );
}

/** A slider, or stars that are one or are radio buttons. */
export const scale: Driver = {
  async enter(field, answer, user) {
    const stars = [...field.querySelectorAll('[type=radio], [role=radio]')];
    if (stars.length)
      return user.click(needed(stars.at(Number(answer) - 1), `star ${String(answer)}`));
    needed(tabbable(field).at(0), 'slider').focus();
    for (
      let before: string | undefined = '', now = scale.read(field).at(0);
      now !== before && now !== String(answer);
      now = scale.read(field).at(0)
    ) {
      before = now;
      await user.press(Number(now ?? -Infinity) < Number(answer) ? 'ArrowRight' : 'ArrowLeft');
    }
  },
  read(field) {
    const stars = [...field.querySelectorAll('[type=radio], [role=radio]')];
    const slider = field.querySelector<HTMLInputElement>('[type=range], [role=slider]');
    if (!slider)
      return stars.flatMap((star, at) =>
        star.matches(':checked, [aria-checked=true]') ? [`${at + 1}`] : [],
      );
    const value =
      slider.getAttribute('aria-valuetext') ?? slider.getAttribute('aria-valuenow') ?? slider.value;
    return /\d/.test(value) ? [value] : [];
  },
  clear: async (field, user) => void (await pressClear(field, user)),
};

export const files: Driver = {
  async enter(field, answer, user) {
    const input = needed(
      [...field.querySelectorAll<HTMLInputElement>('[type=file]')].at(0),
      'file input',
    );
    if (input.disabled) return;
    const chosen = new DataTransfer();
    for (const file of answer as readonly File[]) chosen.items.add(file);
    input.files = chosen.files;
    input.dispatchEvent(new Event('change', { bubbles: true }));
    await user.settle();
  },
  read: (field) => visibleTexts(field).filter((text) => /^\S.*\.[a-z]\w*$/i.test(text)),
  clear: removeEach,
};
