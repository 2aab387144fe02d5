import type {
  FieldDefinition,
  FieldTypes,
  FormDefinition,
  ValidatorDefinition,
} from './definition';

/** Adds the fields of a container. */
export type BuildFields = (fields: FormBuilder) => FormBuilder;

/** Builds a definition step by step. Each step gives a new builder, so one can be branched. */
export class FormBuilder {
  /** @internal */
  constructor(private readonly form: FormDefinition) {}

  /** Adds any field, written out. */
  add(...fields: FieldDefinition[]): FormBuilder {
    return new FormBuilder({ ...this.form, fields: [...this.form.fields, ...fields] });
  }

  /** Adds a field that holds a value. */
  field<K extends keyof FieldTypes>(type: K, key: string, more?: FieldTypes[K]): FormBuilder {
    return this.add({ type, key, ...more } as FieldDefinition);
  }

  group(key: string, build: BuildFields, more?: Partial<FieldTypes['group']>): FormBuilder {
    return this.add({ type: 'group', key, ...more, ...contentOf(build) });
  }

  /** Adds an array whose rows are the given field, or groups of the fields that are built. */
  array(
    key: string,
    item: FieldDefinition | BuildFields,
    more?: Partial<FieldTypes['array']>,
  ): FormBuilder {
    const row = typeof item === 'function' ? { type: 'group' as const, ...contentOf(item) } : item;
    return this.add({ type: 'array', key, ...more, item: row });
  }

  /** Adds a section, tabs or steps. */
  layout(
    type: 'section' | 'tabs' | 'steps',
    build: BuildFields,
    more?: Partial<FieldTypes['section']>,
  ): FormBuilder {
    const { fields, validators } = contentOf(build);
    // Layout holds no value, so its rules belong to the object that its fields join.
    return this.add({ type, ...more, fields }).validate(...(validators ?? []));
  }

  /** Adds rules to the form, or to the group that is being built. */
  validate(...validators: (string | ValidatorDefinition)[]): FormBuilder {
    if (!validators.length) return this;
    const all = [...(this.form.validators ?? []), ...validators];
    return new FormBuilder({ ...this.form, validators: all });
  }

  /** The definition, as plain JSON for `parseForm` or for storing. */
  build(): FormDefinition {
    return structuredClone(this.form);
  }
}

function contentOf(build: BuildFields): Pick<FormDefinition, 'fields' | 'validators'> {
  const { fields, validators } = build(new FormBuilder({ fields: [] })).build();
  return validators ? { fields, validators } : { fields };
}

/**
 * Starts a definition, for forms that are put together at run time.
 *
 * @example
 * ```ts
 * formBuilder({ title: 'Order' })
 *   .field('text', 'name', { required: true })
 *   .array('lines', (row) => row.field('integer', 'qty'))
 *   .build();
 * ```
 */
export function formBuilder(form: Partial<FormDefinition> = {}): FormBuilder {
  return new FormBuilder({ formwright: 1, ...form, fields: form.fields ?? [] });
}
