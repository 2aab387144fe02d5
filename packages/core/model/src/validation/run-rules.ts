import { truthy } from '../expression/operators';
import { isEmpty, NONE, type Path } from '../json/json';
import type { Rule } from '../models/rules';
import { evaluateAll } from '../state/evaluation';
import type { FieldState } from '../state/field-state';
import { locate } from '../state/locate';
import { BUILT_IN_RULES } from './built-in-rules';
import { resultFaults, ruleFault, type Fault } from './fault';
import type { ValidatorInput } from './validator';

const FLAGS = ['required', 'requiredTrue', 'email', 'url'];

export function applies(field: FieldState, rule: Rule): boolean {
  return field.holds(rule.when ?? true);
}

export function validatorInput(field: FieldState, rule: Rule): ValidatorInput {
  return {
    argument: rule.value,
    params: evaluateAll(rule.params ?? {}, (expression) => field.evaluate(expression)),
    context: field.env.context(),
  };
}

/** Runs the synchronous rules of one field, whether or not it is shown. */
export function runRules(field: FieldState): readonly Fault[] {
  const shape = field.shapeFaults();
  if (shape.some((fault) => fault.type === 'type')) return shape;
  const { rules } = field.model;
  if (!rules.length) return shape;
  // An optional group that is left out can be demanded, but has no content to judge.
  const due = field.absent() ? rules.filter((rule) => rule.type === 'required') : rules;
  const runs = (rule: Rule): boolean =>
    !rule.unchecked && (!rule.implied || field.setting('typeChecks')) && applies(field, rule);
  const faults = due.flatMap((rule) => (runs(rule) ? runRule(field, rule) : NONE));
  // "email" on an email field is still one error. The later stays, as it may bring a message.
  const once = (fault: Fault): unknown =>
    !fault.path && FLAGS.includes(fault.type) ? fault.type : fault;
  const all = [...shape, ...faults];
  return all.length > 1 ? [...new Map(all.map((fault) => [once(fault), fault])).values()] : all;
}

function runRule(field: FieldState, rule: Rule): readonly Fault[] {
  if (rule.test) return truthy(field.evaluate(rule.test)) ? NONE : [ruleFault(field, rule)];

  const value = field.judged();
  if (rule.custom) {
    if (typeof rule.custom !== 'function' || (isEmpty(value) && !rule.custom.judgesEmpty))
      return NONE;
    const hasField = (path: Path): boolean => !locate(field, path).rest.length;
    const input = { ...validatorInput(field, rule), hasField };
    return resultFaults(field, rule, rule.custom(value ?? null, input));
  }
  const { judgesEmpty, passes } = BUILT_IN_RULES[rule.type];
  if (isEmpty(value) && !judgesEmpty) return NONE;
  const verdict = passes(value, rule.value, {
    patterns: field.env.patterns,
    positions: (of) => field.model.positions(of),
  });
  if (verdict) return NONE;
  const fault = ruleFault(field, rule);
  return [verdict === undefined ? { ...fault, text: undefined, wording: 'unchecked' } : fault];
}
