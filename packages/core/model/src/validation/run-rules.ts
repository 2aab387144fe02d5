import { truthy } from '../expression/operators';
import { isEmpty, NONE } from '../json/json';
import type { Rule } from '../models/rules';
import { evaluateAll } from '../state/evaluation';
import type { FieldState } from '../state/field-state';
import { BUILT_IN_RULES } from './built-in-rules';
import { resultFaults, ruleFault, type Fault } from './fault';
import type { ValidatorInput } from './validator';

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
  const faults = due.flatMap((rule) => (applies(field, rule) ? runRule(field, rule) : NONE));
  const all = [...shape, ...faults];
  // "email" on an email field, or "required" beside a required rule, is still one error.
  return all.filter((fault, index) => !all.slice(index + 1, index + 20).some(repeats(fault)));
}

/** Of two equal faults the later one stays: a listed validator may bring its own message. */
function repeats(fault: Fault): (later: Fault) => boolean {
  return (later) =>
    ['required', 'requiredTrue', 'email', 'url'].includes(fault.type) &&
    later.type === fault.type &&
    later.path === fault.path;
}

function runRule(field: FieldState, rule: Rule): readonly Fault[] {
  if (rule.test) return truthy(field.evaluate(rule.test)) ? NONE : [ruleFault(field, rule)];

  const value = field.judged();
  if (rule.custom) {
    if (isEmpty(value) || typeof rule.custom !== 'function') return NONE;
    return resultFaults(field, rule, rule.custom(value, validatorInput(field, rule)));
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
