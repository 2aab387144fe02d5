import type { ApplicationRef } from '@angular/core';
import {
  createForm,
  parseForm,
  validateSubmission,
  type FieldState,
  type Form,
} from '@formwright/core/model';
import { formlyPlugin } from '@formwright/import/formly';
import type { FormlyFieldConfig } from '@ngx-formly/core';
import fc from 'fast-check';
import { Comparison, type Allowance } from './compare';
import { RealForm, type Target } from './real-form';

export interface Case {
  readonly fields: readonly unknown[];
  /** The starting values, which the sequences take in turn. */
  readonly models?: readonly object[];
  readonly formState?: object;
  /** What to enter, by the last step of a key, in place of the usual values for the type. */
  readonly inputs?: Readonly<Record<string, readonly unknown[]>>;
}

export interface Outcome {
  /** The first difference, and the edits that led to it. */
  fault?: string;
  states: number;
  exact: number;
  invalid: number;
  readonly allowed: Map<Allowance, number>;
}

const EDITS = 25;
const TEXTS = ['', 'a', 'ab', 'abc', 'abcdef', '0', '1', '7', '42', 'x@y', '0A:1B:2C:3D:4E:5F'];
const NUMBERS = [null, -1, 0, 1, 2, 5, 17, 18, 100];

export const newOutcome = (): Outcome => ({ states: 0, exact: 0, invalid: 0, allowed: new Map() });

/** Makes the same seeded edits in both libraries, and compares them after each. */
export async function play(
  app: ApplicationRef,
  source: Case,
  definition: unknown,
  sequences: number,
  outcome = newOutcome(),
): Promise<Outcome> {
  const model = parseForm(definition, { plugins: [formlyPlugin] });
  const { fields, models = [{}], formState: context = {} } = source;
  for (let seed = 0; seed < sequences; seed++) {
    const value = models[seed % models.length];
    const real = new RealForm(app, fields, value, context);
    const form = createForm(model, { value, context });
    const dice = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: EDITS * 3 });
    const pick = <T>(items: readonly T[]): T => items[dice.pop()! % items.length];
    const shown = new Set<FieldState>();
    const log = [`start with ${JSON.stringify(value)}`];
    try {
      for (let step = 0; ; step++) {
        const comparison = compare(real, form, shown);
        const verdict = await validateSubmission(model, real.value(), { context });
        comparison.exactly("the server's verdict on the model", real.valid(), verdict.valid);
        if (comparison.faults.length) {
          outcome.fault = `Seed ${seed}: ${comparison.faults.join('; ')}, after: ${log.join(', ')}`;
          return outcome;
        }
        count(outcome, comparison, real.valid());
        const targets = real.targets().filter((it) => canEdit(it, form));
        if (step === EDITS || !targets.length) break;
        log.push(edit(real, form, pick(targets), source, pick));
      }
    } finally {
      real.destroy();
    }
  }
  return outcome;
}

function count(outcome: Outcome, { used }: Comparison, valid: boolean): void {
  outcome.states++;
  if (!used.size) outcome.exact++;
  if (!valid) outcome.invalid++;
  for (const name of used) outcome.allowed.set(name, (outcome.allowed.get(name) ?? 0) + 1);
}

function visibleFields(field: FieldState): FieldState[] {
  return field.visible() ? [field, ...field.children().flatMap(visibleFields)] : [];
}

function compare(real: RealForm, form: Form, shown: Set<FieldState>): Comparison {
  const visible = visibleFields(form.root);
  for (const field of visible) shown.add(field);
  const comparison = new Comparison(form, (path) => !shown.has(form.find(path)!));
  comparison.values(real.value(), JSON.parse(JSON.stringify(form.value())));
  comparison.exactly('validity', real.valid(), form.valid());

  const sorted = (names: string[]): string[] => [...new Set(names)].sort();
  const inputs = real.targets().filter(({ field }) => !field.fieldArray);
  const controls = visible.filter(
    (it) => it.model.kind === 'control' && it.model.type !== 'hidden',
  );
  comparison.exactly(
    'the list of enabled inputs',
    sorted(inputs.flatMap(controlPaths)),
    sorted(controls.filter((it) => !it.disabled()).map((it) => it.path().join('.'))),
  );
  comparison.exactly(
    'the list of fields with errors',
    sorted(
      real
        .targets()
        .filter((it) => it.field.formControl?.errors)
        .map((it) => it.path.join('.')),
    ),
    sorted(form.errors().map(({ path }) => path.join('.'))),
  );
  return comparison;
}

const isBoxes = ({ type, props }: FormlyFieldConfig): boolean =>
  type === 'multicheckbox' && props?.type !== 'array';

function optionValues({ props = {} }: FormlyFieldConfig): unknown[] {
  const options = (props.options ?? []) as Record<string, unknown>[];
  return options.map((it) => it[(props['valueProp'] as string | undefined) ?? 'value']);
}

function controlPaths({ path, field }: Target): string[] {
  const name = path.join('.');
  return isBoxes(field) ? optionValues(field).map((it) => `${name}.${String(it)}`) : [name];
}

function canEdit({ path, field }: Target, form: Form): boolean {
  return usualInputs(field).length > 0 && !form.field(path).readonly();
}

function edit(
  real: RealForm,
  form: Form,
  target: Target,
  { inputs }: Case,
  pick: <T>(items: readonly T[]) => T,
): string {
  const { path, field } = target;
  const ours = form.field(path);
  const name = path.join('.');
  if (field.fieldArray) {
    const rows = [...field.fieldGroup!.keys()];
    const removing = rows.length > 0 && pick([true, false, rows.length > 2]);
    const index = pick(removing ? rows : [...rows, rows.length]);
    const action = removing ? 'remove' : 'insert';
    real[action](target, index);
    ours[action](index);
    return `${action} ${name}.${index}`;
  }
  if (isBoxes(field)) {
    const [key, ticked] = [String(pick(optionValues(field))), pick([true, false])];
    real.set(target, { ...(field.formControl!.value as object), [key]: ticked });
    form.field([...path, key]).setValue(ticked);
    return `${name}.${key} = ${ticked}`;
  }
  const value = pick(inputs?.[path.at(-1)!] ?? usualInputs(field));
  real.set(target, value);
  ours.setValue(value);
  return `${name} = ${JSON.stringify(value)}`;
}

function usualInputs(field: FormlyFieldConfig): readonly unknown[] {
  const type = `${field.type as string} ${field.props?.type}`;
  const values = optionValues(field);
  if (field.props?.['multiple'] || /multicheckbox/.test(type)) {
    return [[], values, ...values.map((it) => [it])];
  }
  if (/select|radio|enum/.test(type)) return values;
  if (/checkbox|boolean|toggle/.test(type)) return [true, false];
  if (/date/.test(type)) return [null, '2029-12-31', '2030-06-15'];
  return /number|integer|slider/.test(type) ? NUMBERS : TEXTS;
}
