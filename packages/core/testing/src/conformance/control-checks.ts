import { sameValue, type JsonObject } from '@formwright/core/model';
import { nameOf, popups, referred, shown, tabbable, textBoxes, textOf } from '../harness/dom';
import type { FieldHarness } from '../harness/field-harness';
import type { WidgetCase } from './cases';
import { same, type Checks, type Stage } from './stage';

const LABEL = 'Subject <b>';
/** What users try on a control that has focus. One of these has to answer it. */
const KEY_RUNS = [
  [' '],
  ['ArrowRight'],
  ['ArrowDown', 'Enter'],
  ['ArrowDown', 'ArrowDown', 'Enter'],
  ['Enter', 'ArrowDown', 'Enter'],
  ['ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowDown', 'Enter'],
];

/** What every widget for one value has to do. */
export function controlChecks({ field: json, value, answer, shows, driver }: WidgetCase): Checks {
  const texts = shows ?? [answer].flat().map(String);
  const held = (stage: Stage): unknown => stage.form.field('subject').value();
  const isEmpty = (stage: Stage): boolean =>
    [null, false, []].some((it) => sameValue(it, held(stage)));

  async function open(stage: Stage, more: JsonObject = {}, filled = false): Promise<FieldHarness> {
    const fields = [
      { type: 'text', key: 'before', label: 'Before' },
      { ...json, key: 'subject', label: LABEL, ...more },
    ];
    await stage.show(fields, { value: filled ? { subject: value } : {} });
    return Object.assign(await stage.page.field(LABEL), { driver });
  }

  async function refusesInput(stage: Stage, more: JsonObject): Promise<FieldHarness> {
    const field = await open(stage, more, true);
    await stage.expect('What is shown', () => field.read(), texts);
    // Failing to find a way to change it is one way of being refused.
    await field.clear().catch(() => undefined);
    await field.focus();
    if (await field.isFocused())
      await stage.user.press(' ', 'ArrowRight', 'ArrowDown', ' ', 'Backspace', 'Escape');
    same('The value', stage.form.field('subject').rawValue(), value);
    await stage.expect('What is shown after trying to change it', () => field.read(), texts);
    return field;
  }

  /** The focused element, or the group around it, that carries the field's name. */
  async function named(field: FieldHarness): Promise<Element> {
    await field.focus();
    const outlet = await field.element();
    for (
      let at = document.activeElement;
      at && outlet.contains(at) && at !== outlet;
      at = at.parentElement
    ) {
      const speaks = at === document.activeElement || at.matches('[role], fieldset');
      const explicit = at.matches('[aria-label], [aria-labelledby], input, select, textarea');
      if (speaks && explicit && nameOf(at).includes(LABEL)) return at;
    }
    throw new Error('Neither the focused element nor a group around it is named by the label.');
  }

  return {
    async 'shows the value that it is given'(stage) {
      const field = await open(stage, {}, true);
      await stage.expect('What is shown', () => field.read(), texts);
      stage.form.field('subject').setValue(null);
      await stage.expect('What is shown for no value', () => field.read(), []);
      stage.form.field('subject').setValue(value);
      await stage.expect('What is shown for a new value', () => field.read(), texts);
      same(
        'Being dirty or touched without a user',
        [stage.form.dirty(), stage.form.field('subject').touched()],
        [false, false],
      );
    },

    async 'takes what a user enters'(stage) {
      const field = await open(stage);
      same('Being empty at first', [isEmpty(stage), stage.form.dirty()], [true, false]);
      await field.enter(answer);
      await stage.expect('The value', () => held(stage), value);
      await field.blur();
      await stage.expect('What is shown', () => field.read(), texts);
      same(
        'The value after leaving, and the submissions',
        [held(stage), stage.submitted],
        [value, []],
      );
    },

    async 'can be cleared'(stage) {
      const field = await open(stage, {}, true);
      await field.clear();
      await stage.expect('Being empty', () => isEmpty(stage), true);
      await stage.expect('What is shown', () => field.read(), []);
    },

    async 'follows a reset, every time'(stage) {
      const field = await open(stage);
      for (let round = 0; round < 2; round++) {
        await field.enter(answer);
        await stage.expect('The value', () => held(stage), value);
        await stage.page.press('Reset');
        await stage.expect('What is shown', () => field.read(), []);
        same('Being dirty', stage.form.dirty(), false);
      }
    },

    async 'shows its value again after being hidden'(stage) {
      const field = await open(stage, { visible: 'empty(before)' });
      await field.enter(answer);
      await stage.expect('The value', () => held(stage), value);
      for (const before of ['hide', null]) {
        stage.form.field('before').setValue(before);
        await stage.user.settle();
      }
      await stage.expect('What is shown', () => field.read(), texts);
    },

    async 'can be disabled, and enabled again'(stage) {
      const field = await refusesInput(stage, { disabled: 'empty(before)' });
      same('Being disabled', await field.isDisabled(), true);
      stage.form.field('before').setValue('x');
      await stage.expect('Being disabled after the rule changed', () => field.isDisabled(), false);
    },

    async 'can be read-only'(stage) {
      const field = await refusesInput(stage, { readonly: true });
      const writable = textBoxes(await field.element()).filter(
        (box) => !box.readOnly && !box.disabled,
      );
      same('The text boxes that can be typed into', writable.length, 0);
    },

    async 'shows an error once it has been left, and until it is answered'(stage) {
      const field = await open(stage, {
        validators: [
          {
            type: 'expression',
            value: '!empty($value) && ($value != false)',
            message: 'Needed <i>',
          },
        ],
      });
      await field.focus();
      same('The error before leaving', await field.getError(), '');
      await field.blur();
      await stage.expect('The error', () => field.getError(), 'Needed <i>');
      same('Being touched', stage.form.field('subject').touched(), true);
      await field.enter(answer);
      await stage.expect('The error once answered', () => field.getError(), '');
    },

    async 'ties its label, hint and error to the element with focus'(stage) {
      const field = await open(stage, { hint: 'A hint', help: 'Some help', required: true });
      const described = async (): Promise<string> =>
        referred(await named(field), 'aria-describedby');
      await stage.expect('The description', described, 'A hint');
      const control = await named(field);
      const stateless = control.matches(
        '[role=group], [role=toolbar], button:not([role]), [role=button]',
      );
      const canRequire = !stateless && !control.matches('[type=range], [role=slider]');
      same(
        'Being required',
        !canRequire || control.matches('[required], [aria-required=true]'),
        true,
      );
      same('Having a help button', shown(await field.element(), 'fw-help button').length, 1);

      stage.form.field('subject').setValue(value);
      stage.form.setErrors([{ path: ['subject'], message: 'Refused' }]);
      await stage.expect(
        'The error being in the description',
        async () => (await described()).includes('Refused'),
        true,
      );
      same('Being invalid', stateless || (await named(field)).matches('[aria-invalid=true]'), true);
      const error = document.getElementById(`${stage.form.field('subject').id}-error`);
      same('The error being announced', Boolean(error?.closest('[aria-live], [role=alert]')), true);
      const ids = [...stage.element.querySelectorAll('[id]')].map((it) => it.id).filter(Boolean);
      same(
        'The ids that are used twice',
        ids.filter((id, index) => ids.indexOf(id) !== index),
        [],
      );
    },

    async 'takes focus when submit finds its error'(stage) {
      const field = await open(stage, { validators: [{ type: 'expression', value: 'false' }] });
      await stage.page.press('Submit');
      await stage.expect('Having focus', () => field.isFocused(), true);
      same('Focus being on a control', document.activeElement !== (await field.element()), true);
    },

    async 'can be answered by keyboard'(stage) {
      const field = await open(stage);
      const outlet = await field.element();
      same('Being reachable by Tab', tabbable(outlet).length > 0, true);
      const typedInto = textBoxes(outlet).length > 0 && !Array.isArray(json['options']);
      if (typedInto || typeof value === 'string') await field.enter(answer);
      else if (value instanceof File) await opensPicker(stage, outlet);
      else await explore(stage, outlet, () => !isEmpty(stage));
      if (!(value instanceof File)) await stage.expect('Being empty', () => isEmpty(stage), false);
    },

    async 'leaves nothing behind when it is destroyed'(stage) {
      const field = await open(stage, { visible: 'empty(before)' }, true);
      const outlet = await field.element();
      await field.focus();
      await stage.user.press('ArrowDown');
      const before = stage.form.field('subject').rawValue();
      stage.form.field('before').setValue('hide');
      await stage.expect(
        'What is left on the page',
        () =>
          [outlet, ...popups(outlet)]
            .flatMap((it) => shown(it, '*'))
            .map(textOf)
            .filter(Boolean),
        [],
      );
      same('The held value', stage.form.field('subject').rawValue(), before);
    },
  };
}

/** Tries the usual keys on each stop of Tab, going on from whatever they changed. */
async function explore(stage: Stage, outlet: HTMLElement, done: () => boolean): Promise<void> {
  for (const keys of KEY_RUNS) {
    for (let index = 0; index < tabbable(outlet).length * 2 && !done(); index++) {
      tabbable(outlet)
        .at(index % tabbable(outlet).length)
        ?.focus();
      for (const key of keys) {
        if (done()) return;
        await stage.user.press(key);
        await stage.user.until(done, 60);
      }
      if (outlet.querySelector('[aria-expanded=true]')) await stage.user.press('Escape');
      // Marks in a transfer have to survive until its button is reached.
      if (index === tabbable(outlet).length - 1) await pressButtons(stage, outlet, done);
    }
  }
}

async function pressButtons(stage: Stage, outlet: HTMLElement, done: () => boolean): Promise<void> {
  for (const button of tabbable(outlet).filter((it) => it.matches('button') && !done())) {
    button.focus();
    if (!done()) await stage.user.press('Enter');
  }
}

async function opensPicker(stage: Stage, outlet: HTMLElement): Promise<void> {
  let opened = false;
  outlet.querySelector('[type=file]')?.addEventListener('click', (event) => {
    event.preventDefault();
    opened = true;
  });
  tabbable(outlet)[0].focus();
  await stage.user.press('Enter');
  same('The file dialog having been opened', opened, true);
}
