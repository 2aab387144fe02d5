import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import { FwForm, provideFormwright } from '@formwright/core';
import { FormHarness } from '@formwright/core/testing';
import { withAnt } from '@formwright/ui-ant';

/** Shows a form of one field, with the key `a` and the label `A`. */
export async function show(json: object, value?: unknown, locale = 'en-US') {
  TestBed.configureTestingModule({ providers: [provideFormwright(withAnt())] });
  const fixture = TestBed.createComponent(FwForm);
  const submitted: unknown[] = [];
  fixture.componentInstance.submitted.subscribe((it) => submitted.push(it));
  fixture.componentRef.setInput('definition', [{ key: 'a', label: 'A', ...json }]);
  fixture.componentRef.setInput('value', value === undefined ? {} : { a: value });
  fixture.componentRef.setInput('locale', locale);
  const page = await TestbedHarnessEnvironment.harnessForFixture(fixture, FormHarness);
  await page.user.until(() => !find('[data-loading]'));
  const form = fixture.componentInstance.form()!;
  return { page, form, submitted, user: page.user, held: () => form.field('a').value() };
}

export function find<E extends HTMLElement = HTMLInputElement>(selector: string): E {
  return document.querySelector<E>(selector)!;
}

/** The text of the option that a text box points screen readers at. */
export function activeText(): string | undefined {
  const id = document.activeElement!.getAttribute('aria-activedescendant');
  return document.getElementById(id!)?.textContent.trim();
}
