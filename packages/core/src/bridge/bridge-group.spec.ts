import { Component, Injector, runInInjectionContext, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormArray, FormControl, FormGroup } from '@angular/forms';
import { FwForm } from '@formwright/core';
import { createForm, parseForm, sameValue } from '@formwright/core/model';
import fc from 'fast-check';
import { definitionFrom, dice, editOnce, runs } from '../../model/test/arbitraries';
import { mount, text } from '../test/mount';
import { bridgeGroup } from './bridge-group';

@Component({
  imports: [FwForm],
  template: '<fw-form [definition]="definition()" [group]="group" />',
})
class Host {
  definition = signal<unknown>([
    text('Name', { required: true }),
    text('Copy', { computed: 'name' }),
    text('Extra', { visible: "name == 'more'" }),
    { type: 'array', key: 'rows', item: { type: 'group', fields: [text('Cell')] } },
  ]);
  group = new FormGroup<Record<string, FormControl | FormArray>>({ own: new FormControl('mine') });
}

describe('the [group] bridge', () => {
  it("fills the host's group with real controls, beside its own", async () => {
    const {
      host: { group },
      page,
    } = await mount(Host);
    expect([
      group.value,
      group.get('name')!.hasError('required'),
      group.get('rows') instanceof FormArray,
    ]).toEqual([{ own: 'mine', name: null, copy: null, rows: [] }, true, true]);
    const seen: unknown[] = [];
    group.valueChanges.subscribe((value) => seen.push(value));
    await page.fill({ Name: 'more' });
    expect(seen).toEqual([{ own: 'mine', name: 'more', copy: 'more', extra: null, rows: [] }]);
    expect([group.valid, group.dirty, group.touched]).toEqual([true, true, true]);
  });

  it("takes the host's writes at once, silent ones and rows too", async () => {
    const {
      host: { group },
      read,
    } = await mount(Host);
    group.patchValue({ name: 'Ada', rows: [{ cell: 'a' }] }, { emitEvent: false });
    (group.get('rows') as FormArray).push(new FormControl({ cell: 'b' }));
    expect([group.value['copy'], group.get('rows.1.cell')!.value]).toEqual(['Ada', 'b']);
    expect([await read('Name'), await read('Cell', 1)]).toEqual(['Ada', 'b']);
  });

  it('lets a subscriber write to another control', async () => {
    const {
      host: { group },
      page,
      form,
    } = await mount(Host);
    group.get('name')!.valueChanges.subscribe((name) => group.get('extra')!.setValue(`${name}!`));
    await page.fill({ Name: 'more' });
    expect([form().value().extra, group.value['extra']]).toEqual(['more!', 'more!']);
  });

  it('disables one field, or locks the whole form with its value', async () => {
    const {
      host: { group },
      page,
      form,
    } = await mount(Host);
    group.get('name')!.disable();
    expect([form().value(), group.valid]).toEqual([{ copy: null, rows: [] }, true]);
    group.enable();
    group.disable();
    await page.user.settle();
    expect([group.status, form().status(), Object.keys(form().value())]).toEqual([
      'DISABLED',
      'DISABLED',
      ['name', 'copy', 'rows'],
    ]);
    group.enable();
    expect([group.status, group.get('extra')!.disabled]).toEqual(['INVALID', true]);
  });

  it('shows errors on markAllAsTouched, and follows a new definition', async () => {
    const {
      host: { group },
      set,
      error,
    } = await mount(Host);
    group.markAllAsTouched();
    expect(await error('Name')).toBe('This field is required');
    await set({ definition: [text('constructor', { default: 'x' })] });
    expect(Object.entries(group.value)).toEqual([
      ['own', 'mine'],
      ['constructor', 'x'],
    ]);
  });

  it('never diverges, whichever side is changed', () => {
    const members = (field) =>
      field.children().flatMap((it) => (it.model.kind === 'layout' ? members(it) : [it]));
    const pairs = (field, control) => [
      [field, control],
      ...(control.controls
        ? members(field).flatMap((child, at) =>
            pairs(child, control.controls[child.model.key ?? at]),
          )
        : []),
    ];

    function hostWrite(form, group, { pick, below, oneIn }) {
      const [field, control] = pick(pairs(form.root, group));
      const options = { emitEvent: oneIn(2), onlySelf: oneIn(4) };
      const writes = [
        () => control.reset(undefined, options),
        () => control.markAllAsTouched(),
        () => control.patchValue(control.getRawValue(), options),
        () => control.enable(options),
      ];
      if (field.parent) writes.push(() => control.disable(options));
      if (field.model.kind === 'control')
        writes.push(...[null, 'x', 5, true].map((it) => () => control.setValue(it, options)));
      if (control instanceof FormArray) {
        writes.push(
          () => control.insert(below(3), new FormControl(null), options),
          () => control.removeAt(below(3) - 1, options),
          () => control.clear(options),
        );
      }
      pick(writes)();
    }

    function differences(form, group) {
      const found = pairs(form.root, group).flatMap(([field, control]) => {
        const leaf = control instanceof FormControl;
        const expected = leaf
          ? [
              field.rawValue() ?? null,
              !field.visible() || field.disabled(),
              !field.valid(),
              field.dirty(),
            ]
          : [members(field).length];
        const actual = leaf
          ? [control.value, control.disabled, control.invalid, control.dirty]
          : [Object.keys(control.controls).length];
        return sameValue(expected, actual)
          ? []
          : [JSON.stringify([field.path(), expected, actual])];
      });
      return group.enabled && group.valid !== form.valid() ? [...found, 'validity'] : found;
    }

    const property = fc.property(dice, (makeRoll) => {
      const roll = makeRoll();
      const form = createForm(parseForm(definitionFrom(roll, true)));
      const group = new FormGroup({});
      const injector = Injector.create({ providers: [], parent: TestBed.inject(Injector) });
      runInInjectionContext(injector, () =>
        bridgeGroup(signal(form), signal(group), (disabled) => form.configure({ disabled })),
      );
      TestBed.tick();
      for (let step = 0; step < 15; step++) {
        if (roll.oneIn(2)) editOnce(form, roll);
        else hostWrite(form, group, roll);
        TestBed.tick();
        const found = differences(form, group);
        if (found.length)
          throw new Error(`${found} after step ${step} of ${JSON.stringify(form.model)}`);
      }
      injector.destroy();
    });
    expect(fc.check(property, { ...runs(150), endOnFailure: true }).errorInstance).toBeNull();
  });
});
