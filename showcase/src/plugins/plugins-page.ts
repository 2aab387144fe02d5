import {
  ChangeDetectionStrategy,
  Component,
  effect,
  inject,
  input,
  untracked,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { LiveForm, LiveState } from '../live-form';
import { Readout } from '../readout';

const KEY = 'formwright-plugins';

const BOOKING = {
  formwright: 1,
  title: 'Room booking',
  description:
    'Save stores this definition and its value as JSON. Reload the page to see both come back.',
  fields: [
    {
      type: 'lookup',
      key: 'room',
      label: 'Room',
      hint: 'Try R1, R2 or R3',
      entity: 'rooms',
      required: true,
      span: 6,
    },
    { type: 'integer', widget: 'counter', key: 'chairs', label: 'Chairs', step: 2, span: 6 },
    { type: 'signature', key: 'signed', label: 'Signature', required: true },
  ],
  submit: { label: 'Save', success: { message: 'Saved in this browser.' } },
};

function restore(): { definition: unknown; value?: unknown } {
  try {
    return { definition: BOOKING, ...(JSON.parse(localStorage.getItem(KEY) ?? '{}') as object) };
  } catch {
    return { definition: BOOKING };
  }
}

/** Three kinds of custom control, stored as JSON and restored from it. */
@Component({
  selector: 'sc-plugins',
  imports: [LiveForm, Readout, RouterLink],
  providers: [LiveState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <header class="bar">
      <h1>Formwright</h1>
      <a routerLink="/" queryParamsHandling="preserve">Back to the gallery</a>
    </header>
    <main class="preview">
      <sc-live-form
        [definition]="stored.definition"
        [value]="stored.value"
        [pack]="pack() ?? 'native'"
      />
      <sc-readout [notes]="[]" />
    </main>
  `,
})
export class PluginsPage {
  readonly pack = input<string>();
  protected readonly stored = restore();

  constructor() {
    const state = inject(LiveState);
    effect(() => {
      const value = state.submitted();
      const definition = untracked(state.form)?.model;
      if (value) localStorage.setItem(KEY, JSON.stringify({ definition, value }));
    });
  }
}
