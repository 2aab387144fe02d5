import { Component, signal } from '@angular/core';
import { FormControl, FormGroup, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { FwForm, provideFormwright, withPlugin } from '@formwright/core';
import { mount, text } from '../test/mount';

const json = [text('Name', { required: true }), text('City', { default: 'Bonn' })];

@Component({
  imports: [FwForm, ReactiveFormsModule],
  template: `
    <form [formGroup]="group">
      <fw-form [definition]="definition()" [formControl]="control" />
      <button type="submit">Save</button>
    </form>
  `,
})
class Reactive {
  definition = signal<unknown>(json);
  control = new FormControl<unknown>(null);
  group = new FormGroup({ inner: this.control });
}

@Component({
  imports: [FwForm, FormsModule],
  template: '<fw-form [definition]="json" [(ngModel)]="data" />',
})
class Driven {
  json = json;
  data = signal<unknown>({ name: 'Ada' });
}

describe('<fw-form> as a control', () => {
  it('gives a FormControl its value and validity, and is pristine until edited', async () => {
    const {
      host: { control },
      page,
    } = await mount(Reactive);
    expect([control.value, control.pristine, control.errors?.['formwright'][0].path]).toEqual([
      { name: null, city: 'Bonn' },
      true,
      ['name'],
    ]);
    await page.fill({ Name: 'Ada' });
    expect([control.value, control.dirty, control.touched, control.status]).toEqual([
      { name: 'Ada', city: 'Bonn' },
      true,
      true,
      'VALID',
    ]);
  });

  it('follows setValue, reset, disable and markAllAsTouched', async () => {
    const {
      host: { control, group },
      page,
      read,
      error,
    } = await mount(Reactive);
    control.setValue({ name: 'Grace', city: 'Rome' });
    expect([control.valid, await read('Name')]).toEqual([true, 'Grace']);
    control.reset();
    expect([await read('Name'), await error('Name'), control.value, control.pristine]).toEqual([
      '',
      '',
      { name: null, city: 'Bonn' },
      true,
    ]);
    group.markAllAsTouched();
    expect(await error('Name')).toBe('This field is required');
    control.disable();
    await page.user.settle();
    expect(await (await page.field('Name')).isDisabled()).toBeTrue();
  });

  it("has no form or buttons of its own inside the host's, and shows its errors on that one's submit", async () => {
    const { element, page, buttons, error } = await mount(Reactive);
    expect([element.querySelectorAll('form').length, buttons()]).toEqual([1, ['Save']]);
    await page.user.click(element.querySelector('button')!);
    expect([await error('Name'), await (await page.field('Name')).isFocused()]).toEqual([
      'This field is required',
      true,
    ]);
  });

  it("commits text that updateOn holds back when the host's form is submitted", async () => {
    const { host, element, page } = await mount(Reactive, {
      definition: { updateOn: 'submit', fields: json },
    });
    await page.fill({ Name: 'Ada' });
    let seen;
    element.addEventListener('submit', () => (seen = [host.control.value, host.control.valid]));
    await page.user.click(element.querySelector('button')!);
    expect(seen).toEqual([{ name: 'Ada', city: 'Bonn' }, true]);
  });

  it('is pending while an async validator is', async () => {
    let answer;
    const free = {
      debounce: 0,
      async: () => new Promise<boolean>((resolve) => (answer = resolve)),
    };
    const {
      host: { control },
      page,
    } = await mount(Reactive, { definition: [text('Name', { validators: ['free'] })] }, [
      provideFormwright(withPlugin({ validators: { free } })),
    ]);
    const statuses: string[] = [];
    for (const free of [false, true]) {
      await page.fill({ Name: `name ${free}` });
      statuses.push(control.status);
      answer(free);
      await page.user.settle();
      statuses.push(control.status);
    }
    expect(statuses).toEqual(['PENDING', 'INVALID', 'PENDING', 'VALID']);
  });

  it('stays silent about a silent setValue', async () => {
    const { host, read } = await mount(Reactive);
    const heard = jasmine.createSpy();
    host.control.valueChanges.subscribe(heard);
    host.control.setValue({ name: 'Grace', city: 'Rome' }, { emitEvent: false });
    expect([await read('Name'), heard.calls.count()]).toEqual(['Grace', 0]);
  });

  it('works under ngModel', async () => {
    const { host, page, set, read } = await mount(Driven);
    expect([await read('Name'), host.data()]).toEqual(['Ada', { name: 'Ada', city: 'Bonn' }]);
    await page.fill({ City: 'Rome' });
    expect(host.data()).toEqual({ name: 'Ada', city: 'Rome' });
    await set({ data: { name: 'Grace' } });
    expect([await read('Name'), await read('City')]).toEqual(['Grace', 'Bonn']);
  });
});
