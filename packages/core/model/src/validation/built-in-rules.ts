import { len } from '../expression/functions';
import { isEmpty, isList, isRecord } from '../json/json';
import type { PatternMatcher } from './pattern';

export interface RuleTools {
  readonly patterns: PatternMatcher;
  /** The field's values on a number line: one for a number or a date, two for a range. */
  readonly positions: (value: unknown) => readonly number[];
}

export interface BuiltInRule {
  /** What the rule's `value` has to be. */
  readonly takes?: 'count' | 'bound' | 'pattern';
  readonly judgesEmpty?: true;
  /** Gives `undefined` when it could not tell in time. */
  readonly passes: (value: unknown, limit: unknown, tools: RuleTools) => boolean | undefined;
}

const sized = (value: unknown): boolean => typeof value === 'string' || isList(value);
const collection = (value: unknown): boolean => isList(value) || isRecord(value) || isEmpty(value);

/** Applies a rule about text to a text or a number, or to each one in a list. */
function eachText(
  passes: (text: string, limit: unknown, tools: RuleTools) => boolean | undefined,
): BuiltInRule['passes'] {
  return (value, limit, tools) => {
    for (const item of isList(value) ? value : [value]) {
      if (typeof item !== 'string' && typeof item !== 'number') continue;
      const verdict = passes(String(item), limit, tools);
      if (!verdict) return verdict;
    }
    return true;
  };
}

function isEmail(text: string): boolean {
  const [name, host, ...rest] = text.split('@');
  if (text.length > 254 || host === undefined || rest.length) return false;
  const isLabel = (label: string): boolean => /^(?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)$/u.test(label);
  return /^[^\s\p{C}"(),:;<>[\\\]]+$/u.test(name) && host.split('.').every(isLabel);
}

function isUrl(text: string): boolean {
  return /^(?!javascript:|data:)[a-z][a-z\d+.-]*:\/\/[^\s/]\S*$/i.test(text) && URL.canParse(text);
}

/** `expression` is built in too, but needs the running form. */
export const BUILT_IN_RULES: Readonly<Record<string, BuiltInRule>> = {
  required: { judgesEmpty: true, passes: (value) => !isEmpty(value) },
  requiredTrue: { judgesEmpty: true, passes: (value) => value === true },
  minLength: { takes: 'count', passes: (value, n) => !sized(value) || len(value) >= Number(n) },
  maxLength: { takes: 'count', passes: (value, n) => !sized(value) || len(value) <= Number(n) },
  min: {
    takes: 'bound',
    passes: (value, min, { positions }) => !positions(value).some((at) => at < positions(min)[0]),
  },
  max: {
    takes: 'bound',
    passes: (value, max, { positions }) => !positions(value).some((at) => at > positions(max)[0]),
  },
  pattern: {
    takes: 'pattern',
    passes: eachText((text, pattern, { patterns }) => patterns.test(pattern as string, text)),
  },
  minItems: {
    takes: 'count',
    judgesEmpty: true,
    passes: (value, n) => !collection(value) || len(value) >= Number(n),
  },
  maxItems: { takes: 'count', passes: (value, n) => !collection(value) || len(value) <= Number(n) },
  email: { passes: eachText(isEmail) },
  url: { passes: eachText(isUrl) },
};
