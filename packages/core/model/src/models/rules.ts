import type { Expression } from '../expression/expression';
import type { Text } from '../expression/template';
import { isList, isObject, own, type Path } from '../json/json';
import { MESSAGE_VARIABLES } from '../messages/phrasebook';
import type { ModelReader, Reading } from '../parse/model-reader';
import { quote } from '../parse/problem';
import { BUILT_IN_RULES } from '../validation/built-in-rules';
import { toRegExp } from '../validation/pattern';
import type { AsyncValidator, Validator } from '../validation/validator';
import type { FieldModel } from './field-model';

/** One check of a field, from its `validators` or from a property such as `minLength`. */
export interface Rule {
  readonly type: string;
  readonly value?: unknown;
  readonly when?: boolean | Expression;
  readonly message?: Text;
  readonly path?: Path;
  readonly params?: Readonly<Record<string, Expression>>;
  /** The condition of a rule of type `expression`. */
  readonly test?: Expression;
  readonly custom?: Validator | AsyncValidator;
  /** From `unchecked`: widgets follow the rule, but it reports nothing. */
  readonly unchecked?: true;
  /** Whether the rule comes with the type, and so is one of its `typeChecks`. */
  readonly implied?: true;
}

export const IN_MESSAGE: Reading = { inside: true, variables: MESSAGE_VARIABLES };

const DEMANDS = ['required', 'requiredTrue'];
const LIMIT_PROPERTIES = [
  'minLength',
  'maxLength',
  'min',
  'max',
  'pattern',
  'minItems',
  'maxItems',
];

function readProperties(read: ModelReader, model: FieldModel): Rule[] {
  const rules: Rule[] = [];
  DEMANDS.forEach((type) => {
    const when = read.condition(type);
    if (when) rules.push({ type, when });
  });
  LIMIT_PROPERTIES.forEach((type) => {
    const rule = (read.any(type) ?? null) !== null && withLimit(type, read, type, model);
    if (rule) rules.push(rule);
  });
  return rules;
}

export function readRules(read: ModelReader, model: FieldModel): Rule[] {
  const rules: (Rule | undefined)[] = readProperties(read, model);
  for (const type of model.impliedRules) rules.push({ type, implied: true });

  read.list('validators')?.forEach((entry, index) => {
    const json = typeof entry === 'string' ? { type: entry } : entry;
    const at = [...read.pathOf('validators'), index];
    if (isObject(json)) {
      const typePath = json === entry ? [...at, 'type'] : at;
      rules.push(readValidator(read.nested(json, at, { inside: true }), typePath, model));
    } else {
      const remedy = 'Use a name, or an object with a "type".';
      read.report('invalid-property', at, `${quote(entry)} is not a validator.`, remedy);
    }
  });
  const unchecked = read.object('unchecked');
  for (const rule of unchecked ? readProperties(unchecked, model) : []) {
    rules.push({ ...rule, unchecked: true });
  }
  return rules.filter((rule) => rule !== undefined);
}

function readValidator(read: ModelReader, typePath: Path, model: FieldModel): Rule | undefined {
  read.require('type', 'Name the rule, such as "expression".');
  const type = read.string('type');
  const common = {
    value: read.any('value'),
    when: read.condition('when'),
    message: read.text('message', IN_MESSAGE),
    path: readPath(read),
    params: read.record('params', (params, name) => params.expression(name)),
  };
  if (type === undefined) return undefined;

  const { plugin, problems } = read.site.parser;
  const custom = own(plugin.validators, type);
  if (custom) return { ...common, type, custom: asDeclared(custom) };
  if (type === 'expression') {
    read.require('value', 'Add the condition that has to hold, as "value".');
    const test = read.expression('value');
    return test && { ...common, value: undefined, type, test };
  }
  if (own(BUILT_IN_RULES, type)) {
    const rule = withLimit(type, read, 'value', model);
    return rule && { ...common, ...rule };
  }
  const known = ['expression', ...Object.keys({ ...BUILT_IN_RULES, ...plugin.validators })];
  const remedy = problems.suggest(type, known, 'Add it to the "validators" of a plugin.');
  return read.report(
    'unknown-validator',
    typePath,
    `There is no validator ${quote(type)}.`,
    remedy,
  );
}

/** Only a native `async` function can be told from others, so the types ask for `{ async }`. */
function asDeclared(validator: Validator | AsyncValidator): Validator | AsyncValidator {
  const isAsync = validator.constructor?.name === 'AsyncFunction';
  return isAsync ? { async: validator as unknown as AsyncValidator['async'] } : validator;
}

function readPath(read: ModelReader): Path | undefined {
  const path = read.any('path') ?? undefined;
  if (path === undefined) return undefined;
  const steps = isList(path) ? path : [path];
  if (steps.every((step) => typeof step === 'string' || typeof step === 'number')) return steps;
  return read.problem('path', `${quote(path)} is not a path.`, 'Use a key, or a list of keys.');
}

function withLimit(
  type: string,
  read: ModelReader,
  name: string,
  model: FieldModel,
): Rule | undefined {
  const value = read.any(name);
  const refuse = (remedy: string): undefined =>
    read.problem(name, `"${type}" cannot be ${quote(value)}.`, remedy);
  switch (BUILT_IN_RULES[type].takes) {
    case 'count':
      if (Number.isInteger(value) && (value as number) >= 0) break;
      return refuse('Use a whole number, 0 or more.');
    case 'bound':
      if (!isList(value) && model.positions(value).some(Number.isFinite)) break;
      return refuse(`Write it like ${model.exampleBound}.`);
    case 'pattern':
      if (typeof value === 'string' && toRegExp(value)) break;
      return refuse('Use a regular expression in quotes, without the slashes around it.');
  }
  return { type, value };
}
