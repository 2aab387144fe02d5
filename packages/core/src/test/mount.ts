import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import type { Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { By } from '@angular/platform-browser';
import { FwForm, provideFormwright } from '@formwright/core';
import type { Form } from '@formwright/core/model';
import { FormHarness } from '@formwright/core/testing';
import { withNative } from '@formwright/ui-native';

export const text = (label, more = {}) => ({
  type: 'text',
  key: label.toLowerCase(),
  label,
  ...more,
});

/** Puts a host on the page under the native pack. `start` sets the host's signals first. */
export async function mount<H>(Host: Type<H>, start = {}, providers: unknown[] = []) {
  TestBed.resetTestingModule().configureTestingModule({
    providers: [provideFormwright(withNative()), providers],
  });
  const fixture = TestBed.createComponent(Host);
  const host = fixture.componentInstance;
  const assign = (values) =>
    Object.entries(values).forEach(([name, value]) => host[name].set(value));
  assign(start);
  const pages = await TestbedHarnessEnvironment.loader(fixture).getAllHarnesses(FormHarness);
  const [page] = pages;
  const element: HTMLElement = fixture.nativeElement;
  await page.user.until(() => !element.querySelector('[data-loading]'));
  return {
    fixture,
    host,
    element,
    page,
    pages,
    form: (): Form => fixture.debugElement.query(By.directive(FwForm)).componentInstance.form(),
    set: (values) => (assign(values), page.user.settle()),
    read: async (label, index = 0) => (await (await page.field(label, index)).read()).join(),
    error: async (label) => (await page.field(label)).getError(),
    buttons: () => [...element.querySelectorAll('button')].map((button) => button.innerText),
  };
}
