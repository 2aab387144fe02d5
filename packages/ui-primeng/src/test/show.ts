import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FwForm, provideFormwright } from '@formwright/core';
import { FormHarness } from '@formwright/core/testing';
import { withPrimeNg } from '@formwright/ui-primeng';

@Component({
  imports: [FwForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [provideFormwright(withPrimeNg())],
  template: '<fw-form [definition]="definition()" [locale]="locale()" />',
})
class Host {
  readonly definition = signal<unknown>([]);
  readonly locale = signal('en-US');
  readonly form = viewChild.required(FwForm);
}

/** Shows one field, keyed `a` and labelled A, with a text box after it. */
export async function show(json: object, locale = 'en-US') {
  const fixture = TestBed.createComponent(Host);
  const host = fixture.componentInstance;
  host.definition.set(
    [
      { key: 'a', label: 'A', ...json },
      { type: 'text', key: 'z', label: 'Z' },
    ].map((it) => JSON.parse(JSON.stringify(it))),
  );
  host.locale.set(locale);
  const page = await TestbedHarnessEnvironment.loader(fixture).getHarness(FormHarness);
  const { user } = page;
  await user.until(() => !document.querySelector('[data-loading]'));
  const find = async (selector: string): Promise<HTMLInputElement> => {
    const found = await user.until(() =>
      [...document.querySelectorAll<HTMLInputElement>(selector)].find((it) => it.checkVisibility()),
    );
    if (!found) throw new Error(`Nothing on the page matches ${selector}.`);
    return found;
  };
  const form = host.form().form()!;
  return { page, user, form, find, value: () => form.field('a').value() };
}
