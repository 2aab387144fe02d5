import { isShown, tabbable } from './dom';

const KEY_CODES: Readonly<Record<string, number>> = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Escape: 27,
  ' ': 32,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  Delete: 46,
};
/** How long a kit may take to open a popup or finish an animation, in milliseconds. */
const PATIENCE = 1500;

/** Sends the events that a mouse and a keyboard would, and waits for the page to follow. */
export class User {
  /** @internal */
  constructor(private readonly stabilize: () => Promise<void>) {}

  async settle(): Promise<void> {
    await this.stabilize();
    await new Promise((resolve) => setTimeout(resolve));
    await this.stabilize();
  }

  /** Waits until `find` gives something, and gives `undefined` if it never does. */
  async until<T>(find: () => T, patience = PATIENCE): Promise<T | undefined> {
    for (const end = performance.now() + patience; ;) {
      await this.settle();
      const found = find();
      if (found || performance.now() > end) return found || undefined;
      await new Promise((resolve) => setTimeout(resolve, 15));
    }
  }

  async click(element: Element): Promise<void> {
    const { left, top, width, height } = element.getBoundingClientRect();
    const init = {
      bubbles: true,
      cancelable: true,
      composed: true,
      detail: 1,
      clientX: left + width / 2,
      clientY: top + height / 2,
    };
    if (element.closest(':disabled')) return;
    element.dispatchEvent(
      new PointerEvent('pointerdown', { ...init, buttons: 1, isPrimary: true }),
    );
    if (element.dispatchEvent(new MouseEvent('mousedown', { ...init, buttons: 1 }))) {
      element.closest<HTMLElement>('input, select, textarea, button, summary, [tabindex]')?.focus();
    }
    element.dispatchEvent(new PointerEvent('pointerup', init));
    element.dispatchEvent(new MouseEvent('mouseup', init));
    element.dispatchEvent(new MouseEvent('click', init));
    await this.settle();
  }

  /** Replaces the text of a box, unless it is disabled or read-only. Focus stays there. */
  async type(box: HTMLInputElement, text: string): Promise<void> {
    if (box.disabled) return;
    box.focus();
    if (!box.readOnly) {
      box.value = text;
      box.dispatchEvent(
        new InputEvent('input', { bubbles: true, inputType: 'insertText', data: text }),
      );
      box.dispatchEvent(new KeyboardEvent('keyup', { bubbles: true, key: text.at(-1) }));
    }
    await this.settle();
  }

  /** Presses keys, named as in `KeyboardEvent.key`, on whatever has focus. */
  async press(...keys: string[]): Promise<void> {
    for (const key of keys) {
      const target = document.activeElement as HTMLElement;
      const keyCode = KEY_CODES[key];
      const init = {
        bubbles: true,
        cancelable: true,
        key,
        code: key === ' ' ? 'Space' : key,
        keyCode,
        which: keyCode,
      };
      if (target.dispatchEvent(new KeyboardEvent('keydown', init))) browserDefault(target, key);
      target.dispatchEvent(new KeyboardEvent('keyup', init));
      await this.settle();
    }
  }

  /** Changes the selected options of a `<select>`. */
  async select(
    select: HTMLSelectElement,
    wanted: (option: HTMLOptionElement) => boolean,
  ): Promise<void> {
    if (select.disabled) return;
    select.focus();
    for (const option of select.options) if (!option.disabled) option.selected = wanted(option);
    announce(select);
    await this.settle();
  }
}

function announce(element: Element): void {
  for (const type of ['input', 'change']) element.dispatchEvent(new Event(type, { bubbles: true }));
}

/** A browser does nothing for a key event that a script made, so its part is played here. */
function browserDefault(target: HTMLElement, key: string): void {
  const step = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[key];
  if (key === 'Tab') {
    const all = tabbable(document.body);
    all.at(all.indexOf(target) + 1)?.focus();
  } else if (
    target.matches('button, summary')
      ? key === ' ' || key === 'Enter'
      : key === ' ' && target.matches('[type=checkbox], [type=radio]')
  ) {
    target.click();
  } else if (target instanceof HTMLSelectElement && step) {
    const next = target.options[target.selectedIndex + step];
    if (!next || next.disabled) return;
    target.selectedIndex = next.index;
    announce(target);
  } else if (target instanceof HTMLInputElement) {
    inputDefault(target, key, step);
  }
}

function inputDefault(input: HTMLInputElement, key: string, step: number | undefined): void {
  if (input.type === 'range' && (step || key === 'Home')) {
    if (step) input.stepUp(/Up|Right/.test(key) ? 1 : -1);
    else input.value = input.min;
    announce(input);
  } else if (input.type === 'radio' && step) {
    const group = [...document.getElementsByName(input.name)].filter(isShown);
    const next = group.at((group.indexOf(input) + step) % group.length);
    next?.focus();
    next?.click();
  } else if (key === 'Enter') {
    input.form?.querySelector<HTMLElement>('[type=submit]')?.click();
  }
}
