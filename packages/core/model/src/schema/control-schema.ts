import { isList, type JsonObject } from '../json/json';
import { ChoiceModel, type OptionTree } from '../models/choice-model';
import type { ControlModel } from '../models/control-model';
import { FileModel } from '../models/file-model';
import {
  BooleanModel,
  JsonModel,
  NumberModel,
  TemporalModel,
  TextModel,
} from '../models/scalar-models';

const DAY = '\\d{4}-\\d\\d-\\d\\d';
const CLOCK = '([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d(\\.\\d{1,9})?)?';
const ZONE = '(Z|[+-]\\d\\d:\\d\\d)';
const DATE = { type: 'string', format: 'date', pattern: `^${DAY}$` };

/** What a control takes when it is not empty, before any rule. `omit` is told what is left unsaid. */
export function controlSchema(model: ControlModel, omit: (what: string) => void): JsonObject {
  const own = model.jsonSchema();
  if (own) return own;
  const family = [ChoiceModel, TextModel, NumberModel].find((it) => model instanceof it);
  if (family && model.accepts !== family.prototype.accepts)
    omit(`what the type "${model.type}" accepts`);
  if (model instanceof ChoiceModel) return choiceSchema(model, omit);
  if (model instanceof TextModel) return { type: 'string' };
  if (model instanceof NumberModel)
    return { type: model.type === 'integer' ? 'integer' : 'number' };
  if (model instanceof BooleanModel) return { type: 'boolean' };
  if (model instanceof TemporalModel) return temporalSchema(model, omit);
  if (!(model instanceof JsonModel) || model.unknownType) {
    omit(
      model instanceof FileModel
        ? 'what a file has to be'
        : `what the type "${model.type}" accepts`,
    );
  }
  return model instanceof FileModel && model.multiple ? { type: 'array' } : {};
}

function temporalSchema({ type, offset }: TemporalModel, omit: (what: string) => void): JsonObject {
  if (type === 'date') return DATE;
  if (type === 'date-range') {
    omit('that the range does not end before it starts');
    return { type: 'array', items: DATE, minItems: 2, maxItems: 2 };
  }
  // The formats "time" and "date-time" demand seconds and a zone.
  const zone = offset ? `${ZONE}${type === 'time' ? '?' : ''}` : '';
  return { type: 'string', pattern: `^${type === 'time' ? '' : `${DAY}T`}${CLOCK}${zone}$` };
}

function choiceSchema(model: ChoiceModel, omit: (what: string) => void): JsonObject {
  const { shape, compareKey } = model;
  const one = (): JsonObject => {
    if (!model.closed) return { type: 'string' };
    if (model.remote) return (omit('options that are loaded'), {});
    const values = valuesOf(model.options);
    if (
      compareKey === undefined ||
      values.some((it) => typeof it !== 'object' || !it || isList(it))
    )
      return { enum: values };
    const keys = values.map((it) => (it as JsonObject)[compareKey]);
    return { type: 'object', required: [compareKey], properties: { [compareKey]: { enum: keys } } };
  };
  if (shape === 'path' && !model.remote) omit('the order of the options on a path');
  return model.multiple ? { type: 'array', items: one() } : one();
}

function valuesOf(options: readonly OptionTree[]): unknown[] {
  return options.flatMap(({ value, children }) => [
    ...(value === undefined ? [] : [value]),
    ...valuesOf(children ?? []),
  ]);
}
