import { shown, tabbable, textOf } from './dom';
import { driverFor } from './driver-for';
import type { Answer, Driver } from './drivers';
import { PageHarness } from './page-harness';

/** Works one field as a user would, in any pack. */
export class FieldHarness extends PageHarness {
  static readonly hostSelector = 'fw-outlet:not([hidden], .fw-part)';

  /** Replaces the built-in way of working the widget, for a type that is not typed into. */
  driver: Driver | undefined;

  getLabel(): Promise<string> {
    return this.part('label');
  }

  getHint(): Promise<string> {
    return this.part('hint');
  }

  /** The error that is showing, or `''`. */
  getError(): Promise<string> {
    return this.part('error');
  }

  /** Gives the field an answer in place of the one it has. Focus stays in the field. */
  async enter(answer: Answer): Promise<void> {
    const element = await this.element();
    await (this.driver ?? driverFor(element)).enter(element, answer, this.user);
  }

  /** What the widget shows as its value: its text, the labels of its options, `'true'` for on. */
  async read(): Promise<string[]> {
    const element = await this.element();
    await this.user.settle();
    return (this.driver ?? driverFor(element)).read(element);
  }

  async clear(): Promise<void> {
    const element = await this.element();
    await (this.driver ?? driverFor(element)).clear(element, this.user);
  }

  /** Goes to the field as Tab would. */
  async focus(): Promise<void> {
    tabbable(await this.element())
      .find((it) => !it.closest('fw-help'))
      ?.focus();
    await this.user.settle();
  }

  /** Leaves the field. */
  async blur(): Promise<void> {
    if (!(await this.isFocused())) await this.focus();
    (document.activeElement as HTMLElement | null)?.blur();
    await this.user.settle();
  }

  async isFocused(): Promise<boolean> {
    return (await this.element()).contains(document.activeElement);
  }

  /** Whether nothing in the field but its help can be used. */
  async isDisabled(): Promise<boolean> {
    const usable = tabbable(await this.element()).filter(
      (it) => !it.closest('fw-help, [aria-disabled=true]'),
    );
    return usable.length === 0;
  }

  private async part(name: string): Promise<string> {
    const element = await this.element();
    await this.user.settle();
    return textOf(shown(element, `[id="${element.dataset['id']}-${name}"]`).at(0));
  }
}
