import { isList } from '../json/json';
import type { ModelReader } from '../parse/model-reader';
import type { ModelFactory } from '../plugin';
import { ChoiceModel } from './choice-model';
import { ArrayModel, MapModel } from './collection-models';
import type { FieldModel } from './field-model';
import { FileModel } from './file-model';
import { GroupModel } from './group-model';
import { ButtonModel, LayoutModel, StaticModel } from './layout-models';
import { BooleanModel, JsonModel, NumberModel, TemporalModel, TextModel } from './scalar-models';
import type { FieldSettings } from './settings';
import { VariantModel } from './variant-model';

const FAMILIES: readonly (readonly [string, ModelFactory])[] = [
  ['text email password tel url textarea color', (read) => new TextModel(read)],
  ['autocomplete mention', (read) => new ChoiceModel(read, 'text')],
  ['number integer slider rate', (read) => new NumberModel(read)],
  ['checkbox switch', (read) => new BooleanModel(read)],
  ['select radio segmented tree-select', (read) => new ChoiceModel(read, 'one')],
  ['multiselect checkbox-group chips transfer', (read) => new ChoiceModel(read, 'list')],
  ['cascader', (read) => new ChoiceModel(read, 'path')],
  ['tags', (read) => new ChoiceModel(read, 'texts')],
  ['date time datetime date-range', (read) => new TemporalModel(read)],
  ['file', (read) => new FileModel(read)],
  ['hidden json', (read) => new JsonModel(read)],
  ['group', (read) => new GroupModel(read)],
  ['array', (read) => new ArrayModel(read)],
  ['map', (read) => new MapModel(read)],
  ['variant', (read) => new VariantModel(read)],
  ['section tabs steps', (read) => new LayoutModel(read)],
  ['note divider', (read) => new StaticModel(read)],
  ['button', (read) => new ButtonModel(read)],
  ['template', templateModel],
];

/** `ref` is not here: the parser puts its target in its place. */
export const BUILT_IN_MODELS: Readonly<Record<string, ModelFactory>> = Object.fromEntries(
  FAMILIES.flatMap(([types, factory]) => types.split(' ').map((type) => [type, factory])),
);

function holdsValue(read: ModelReader): boolean {
  return read.site.position === 'item' || typeof read.any('key') === 'string';
}

function templateModel(read: ModelReader): FieldModel {
  read.string('name');
  if (holdsValue(read)) return new JsonModel(read);
  read.require('name', 'Add the name that the host gives its <ng-template fwTemplate>.');
  return new StaticModel(read);
}

class UnknownControl extends JsonModel {
  override readonly unknownType = true;
  // Nobody can fill it in, so it hands its value back untouched.
  override readonly settings: Partial<FieldSettings> = {
    ...(this as FieldModel).settings,
    empty: 'keep',
  };
}

class UnknownLayout extends LayoutModel {
  override readonly unknownType = true;
}

class UnknownStatic extends StaticModel {
  override readonly unknownType = true;
}

/** What an unknown type's properties mean is its plugin's business, so few of them are read. */
const UNDERSTOOD = [
  'type',
  'key',
  'label',
  'span',
  'visible',
  'disabled',
  'readonly',
  'keepValue',
  'default',
  'pointer',
  'fields',
];

export function placeholderModel(read: ModelReader): FieldModel {
  read.limitTo(UNDERSTOOD);
  if (holdsValue(read)) return new UnknownControl(read);
  return isList(read.any('fields')) ? new UnknownLayout(read) : new UnknownStatic(read);
}
