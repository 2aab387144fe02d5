import type { FieldDefinition, FormDefinition } from '@formwright/core/model';
import allWidgets from '../public/forms/all-widgets.json';

const form = allWidgets as unknown as FormDefinition;
const fields = form.fields.flatMap((part): readonly FieldDefinition[] =>
  part.type === 'section' && !part.widget ? part.fields : [part],
);

/** A small form for each type, cut from the one that has them all. */
export const TYPE_SAMPLES: ReadonlyMap<string, FormDefinition> = new Map(
  fields.map(({ type }) => [
    type,
    {
      formwright: 1,
      ...(type === 'ref' && { definitions: form.definitions }),
      fields: fields
        .filter((field) => field.type === type)
        .map((field) => ({ ...field, span: undefined })),
    },
  ]),
);
