import { HarnessPredicate } from '@angular/cdk/testing';
import { shown, textOf } from './dom';
import type { Answer } from './drivers';
import { FieldHarness } from './field-harness';
import { PageHarness } from './page-harness';

/**
 * Works an `<fw-form>` by its labels, in any pack.
 *
 * @example
 * ```ts
 * const form = await TestbedHarnessEnvironment.loader(fixture).getHarness(FormHarness);
 * await form.fill({ Name: 'Ada', Team: 'Research', 'Manages people': true });
 * await form.press('Submit');
 * ```
 */
export class FormHarness extends PageHarness {
  static readonly hostSelector = 'fw-form';

  /** The labels of the fields and containers that are showing. */
  async getLabels(): Promise<string[]> {
    await this.user.settle();
    return this.labelled(await this.element()).map(({ label }) => label);
  }

  /** The field with this label; in rows, the one at `index`. It waits for the field to appear. */
  async field(label: string, index = 0): Promise<FieldHarness> {
    const form = await this.element();
    const found = await this.user.until(() =>
      this.labelled(form)
        .filter((it) => it.label === label)
        .at(index),
    );
    if (found) return this.locatorFactory.locatorFor(withId(found.id))();
    throw new Error(
      `No field is labelled "${label}". There are: ${(await this.getLabels()).join(', ')}.`,
    );
  }

  /** Answers fields by their labels, in order, and leaves each. */
  async fill(answers: Readonly<Record<string, Answer>>): Promise<void> {
    for (const [label, answer] of Object.entries(answers)) {
      const field = await this.field(label);
      await field.enter(answer);
      await field.blur();
    }
  }

  /** The form's own errors, and its message about the last submission. */
  async getMessages(): Promise<string[]> {
    await this.user.settle();
    return shown(await this.element(), '.fw-feedback p').map(textOf);
  }

  private labelled(form: HTMLElement): { id: string; label: string }[] {
    return shown(form, FieldHarness.hostSelector).flatMap((outlet) => {
      const id = outlet.dataset['id']!;
      const label = textOf(outlet.querySelector(`[id="${id}-label"]`));
      return label ? [{ id, label }] : [];
    });
  }
}

function withId(id: string): HarnessPredicate<FieldHarness> {
  return new HarnessPredicate(FieldHarness, { selector: `[data-id="${id}"]` });
}
