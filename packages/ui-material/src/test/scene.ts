import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import type { Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FwForm, provideFormwright } from '@formwright/core';
import type { Form } from '@formwright/core/model';
import { FormHarness } from '@formwright/core/testing';
import { withMaterial } from '@formwright/ui-material';

/** Shows a field with the key `a` and the label `A`, after a checkbox with the key `on`. */
export async function show(json: object, providers: Provider[] = [], locale = 'en-US') {
  TestBed.resetTestingModule().configureTestingModule({
    providers: [provideFormwright(withMaterial()), providers],
  });
  const fixture = TestBed.createComponent(FwForm);
  const layout = /^(section|tabs|steps|divider)$/.test((json as { type: string }).type);
  fixture.componentRef.setInput('locale', locale);
  fixture.componentRef.setInput('definition', [
    { type: 'checkbox', key: 'on', label: 'On' },
    { ...(layout ? {} : { key: 'a' }), label: 'A', ...json },
  ]);
  const page = await TestbedHarnessEnvironment.harnessForFixture(fixture, FormHarness);
  const { user } = page;
  await user.until(() => !document.querySelector('[data-loading]'));
  const form: Form = fixture.componentInstance.form()!;
  const outlet = document.querySelectorAll('fw-outlet')[1];
  return {
    fixture,
    form,
    page,
    user,
    value: (): unknown => form.field('a').value(),
    find: <E extends HTMLElement = HTMLInputElement>(selector: string) =>
      outlet.querySelector<E>(selector)!,
    /** Clicks what reads `text` in a popup. */
    async choose(text: string) {
      const all = '.cdk-overlay-pane :is(mat-option, button, mat-tree-node)';
      const find = () =>
        [...document.querySelectorAll(all)].find(
          (it) => it.textContent.replace(/\s+/g, ' ').trim() === text,
        );
      await user.click((await user.until(find))!);
    },
  };
}
