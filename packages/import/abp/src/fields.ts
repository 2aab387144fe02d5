import { convertFields, finishField, type Json, type SourceObject } from '../../dialect';
import { addConditions } from './conditions';
import { control, start } from './controls';
import { addValidators, noteUnenforced } from './validators';

type List = Parameters<typeof convertFields>[0];

const MOST_STARTING_ROWS = 1000;

const orderOf = (source: SourceObject): number => source.number('order') ?? 0;

export function toForm(list: List): Json[] {
  const sources = new Map<Json, SourceObject>();
  const toTopField = (source: SourceObject): Json => {
    source.get('conditionalLogic');
    const field = toField(source, 1);
    sources.set(field, source);
    return field;
  };
  const fields = convertFields(list, 'key', toTopField, orderOf);
  // A condition depends on the type of the field that it reads, so all are converted first.
  addConditions(sources);
  return fields;
}

/** `copies` is how often the field is there when the form opens. */
function toField(source: SourceObject, copies: number): Json {
  const type = source.string('type') ?? 'text';
  const nests = type === 'group' || type === 'array';
  const own = nests ? container(source, type, copies) : control(source, type);
  const span = source.number('gridSize');
  const field: Json = {
    type,
    key: source.string('key'),
    label: source.wording('label'),
    ...(own ?? { default: start(source, {}) }),
    disabled: source.flag('disabled'),
    span: span === 12 || span === 0 ? undefined : span,
  };
  if (!nests) {
    field['placeholder'] = source.wording('placeholder') ?? field['placeholder'];
    addValidators(field, source);
  }
  noteUnenforced(field, source, own !== undefined);
  return finishField(field, source, own ? undefined : 'type');
}

function container(source: SourceObject, type: string, copies: number): Json {
  if (type === 'group') {
    const fields = children(source, copies);
    return { type, fields, default: fields.length ? undefined : {} };
  }

  const minItems = source.number('minItems') || undefined;
  let rows = Math.max(0, Math.floor(minItems ?? 0));
  if (rows * copies > MOST_STARTING_ROWS) {
    const what = `The form would open with over ${MOST_STARTING_ROWS} rows, so this list starts empty.`;
    source.note('minItems', what, 'Supply the rows in the value.');
    rows = 0;
  }
  return {
    type,
    minItems,
    maxItems: source.number('maxItems') || undefined,
    default: Array.from({ length: rows }, () => ({})),
    item: { type: 'group', fields: children(source, copies * Math.max(1, rows)) },
  };
}

function children(parent: SourceObject, copies: number): Json[] {
  const list = {
    entries: parent.list('children'),
    path: [...parent.path, 'children'],
    notes: parent.notes,
  };
  const toChild = (source: SourceObject): Json => {
    if (source.list('conditionalLogic').length) {
      const what = 'ABP follows conditions on top-level fields only, so these were left out.';
      source.note(
        'conditionalLogic',
        what,
        'Write them as "visible" or "disabled" if they were meant.',
      );
    }
    return toField(source, copies);
  };
  return convertFields(list, 'key', toChild, orderOf);
}
