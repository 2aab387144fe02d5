import { isObject, type Json } from '../../dialect';
import { TYPES } from './controls';

const words = (text: string): readonly string[] => text.split(' ');

const OTHER_FORMATS = words(
  'controlType modelType control propertyName templateOptions fieldGroup fieldArray',
);
const ONLY_ABP = words('gridSize order conditionalLogic children value');
const ONLY_ABP_OPTIONS = words('defaultValues valueProp labelProp apiName');
/** What Formwright or Formly has, and ABP has not. */
const NOT_ABP = words(
  'fields item span visible readonly default hint help messages computed widget wrappers classes ' +
    'props on modes pointer meta prefix suffix autocomplete rows requiredTrue compareKey upload ' +
    'maxSize empty keepValue updateOn layout expressions hideExpression defaultValue className',
);
const NOT_ABP_TYPES = words(
  'autocomplete mention integer slider rate switch segmented tree-select multiselect chips tags ' +
    'checkbox-group transfer cascader datetime date-range hidden json map variant ref section ' +
    'tabs steps note divider button template input',
);

const has = (json: unknown, names: readonly string[]): boolean =>
  isObject(json) && names.some((name) => name in json);
const entries = (list: unknown): readonly unknown[] => (Array.isArray(list) ? list : []);
const isField = (json: Json): boolean => 'key' in json && TYPES.includes(json['type'] as string);

function speaksFor(field: Json): boolean {
  const { type, options, validators } = field;
  return (
    has(field, ONLY_ABP) ||
    type === 'range' ||
    type === 'datetime-local' ||
    has(options, ONLY_ABP_OPTIONS) ||
    entries(options).some((option) => has(option, ['key'])) ||
    entries(validators).some((rule) => isObject(rule) && rule['type'] === 'custom')
  );
}

function speaksAgainst(field: Json): boolean {
  const { type, options, validators, required, disabled, label } = field;
  const isFormwrightRule = (rule: unknown): boolean =>
    !isObject(rule) || rule['type'] === 'expression' || has(rule, ['when', 'path', 'params']);
  return (
    has(field, NOT_ABP) ||
    !('key' in field) ||
    NOT_ABP_TYPES.includes(type as string) ||
    typeof label !== 'string' ||
    typeof required === 'string' ||
    typeof disabled === 'string' ||
    entries(options).length > 0 ||
    has(options, ['source', 'params', 'itemsPath', 'valueKey', 'labelKey']) ||
    entries(validators).some(isFormwrightRule)
  );
}

export function couldBeAbp(fields: readonly Json[]): boolean {
  const isFormly = (field: Json): boolean => 'props' in field && !('label' in field);
  return (
    fields.some((field) => 'key' in field) &&
    !fields.some((field) => has(field, OTHER_FORMATS) || isFormly(field))
  );
}

/**
 * A list of `{key, type, label}` is a Formwright definition as well, so other properties decide.
 * Inside an object it is far more likely to be one, and has to show something of ABP's own.
 */
export function looksLikeAbp(fields: readonly Json[], wrapped: boolean): boolean {
  const known = couldBeAbp(fields) ? fields.filter(isField) : [];
  if (known.some(speaksFor)) return true;
  return !wrapped && known.length > 0 && !fields.some(speaksAgainst);
}
