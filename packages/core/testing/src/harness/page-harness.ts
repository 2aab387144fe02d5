import { ComponentHarness } from '@angular/cdk/testing';
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { nameOf, shown } from './dom';
import { User } from './user';

/** What the harnesses share. They need the TestBed environment, in a real browser. */
export abstract class PageHarness extends ComponentHarness {
  /** The mouse and the keyboard, for whatever the harness has no method for. */
  readonly user: User = new User(() => this.forceStabilize());

  async element(): Promise<HTMLElement> {
    return TestbedHarnessEnvironment.getNativeElement(await this.host()) as HTMLElement;
  }

  /** Clicks the button, tab or step with this name; with several, the one at `index`. */
  async press(name: string, index = 0): Promise<void> {
    const element = await this.element();
    const named = (it: Element): boolean =>
      [nameOf(it), nameOf(it).replace(/^\d+\s*/, '')].includes(name);
    const all = (): HTMLElement[] => shown(element, 'button, summary, [role=button], [role=tab]');
    const button = await this.user.until(() => all().filter(named).at(index));
    if (!button)
      throw new Error(`There is no button "${name}". There are: ${all().map(nameOf).join(', ')}.`);
    await this.user.click(button);
  }
}
