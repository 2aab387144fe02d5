import { DestroyRef, effect, inject, untracked } from '@angular/core';
import {
  createForm,
  parseForm,
  sameValue,
  type ControlState,
  type FieldState,
  type JsonObject,
  type OptionSource,
  UnreadText,
} from '@formwright/core/model';

/** What a helper field shows. It is read again whenever a signal that it read changes. */
export interface HelperState {
  readonly label: string;
  readonly value: unknown;
  /** Shown on the helper as its own error. */
  readonly error?: string;
  /** For `$context.extra` in the helper's definition. */
  readonly extra?: unknown;
}

const plain = (value: unknown): unknown =>
  value instanceof UnreadText ? value.text : (value ?? '');

/**
 * A field that belongs to a widget rather than to the definition, such as the name of a map's
 * entry. Drawn with `<fw-outlet>`, it looks like any other field of the active pack. Call it in
 * an injection context. Its definition can name `source` as the option source `helper`.
 */
export function injectHelperField(
  owner: FieldState,
  definition: JsonObject,
  read: () => HelperState,
  write: (value: unknown) => void,
  source?: OptionSource,
): ControlState {
  const json = {
    key: 'helper',
    label: '{{ $context.label }}',
    on: { change: 'write' },
    ...definition,
  };
  const plugin = {
    actions: { write: (): void => write(field.shown()) },
    optionSources: { helper: source ?? ((): unknown => []) },
  };
  const form = createForm(
    parseForm({ layout: owner.setting('layout'), fields: [json] }, { plugins: [plugin] }),
    {
      translate: (key) =>
        key.startsWith('formwright.') ? owner.message(key.slice(11)) : undefined,
    },
  );
  const field = form.field<ControlState>(json.key);

  const sync = (): void => {
    const { label, value, error, extra } = read();
    const settings = {
      locale: owner.form.locale(),
      disabled: owner.disabled(),
      readonly: owner.readonly(),
    };
    const shown = field.shown();
    untracked(() => {
      form.configure({ ...settings, context: { label, extra } });
      if (!sameValue(plain(shown), plain(value))) field.setValue(value);
      form.setErrors(error ? [{ path: [json.key], message: error }] : []);
    });
  };
  untracked(sync);
  effect(sync);
  inject(DestroyRef).onDestroy(() => form.destroy());
  return field;
}
