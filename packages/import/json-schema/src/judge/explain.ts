import { sameValue, type Path } from '@formwright/core/model';
import { isObject, pointerSteps, type Json } from '../../../dialect';
import { judging, listed, named, type Schema } from '../schema/keywords';
import type { NormalSchema } from '../schema/normalise';
import { passes, verdict } from './passes';

export interface Failure {
  readonly path: Path;
  readonly type: string;
  readonly limit?: unknown;
}

/** The keywords whose error has the name of a built-in rule. Others keep their own. */
const RULES = new Map([
  ['minimum', 'min'],
  ['maximum', 'max'],
  ['minProperties', 'minItems'],
  ['maxProperties', 'maxItems'],
  ['enum', 'option'],
  ['const', 'option'],
]);
const FORMATS = new Map([
  ['email', 'email'],
  ['uri', 'url'],
  ['url', 'url'],
  ['date', 'type'],
  ['time', 'type'],
  ['date-time', 'type'],
]);

/**
 * Says where and why a value fails. The library reports every branch that it tried, in its own
 * English; this asks it about one keyword at a time, and follows only the likeliest branch.
 */
export class Explainer {
  constructor(
    private readonly whole: NormalSchema,
    private readonly hasField: (path: Path) => boolean,
  ) {}

  explain(schema: Schema, value: unknown, path: Path): Failure[] {
    if (this.passes(schema, value)) return [];
    if (!isObject(schema)) return [this.unwanted(path)];
    if ('type' in schema && !this.passes({ type: schema['type'] }, value)) {
      // A row that is left empty is null.
      return [
        { path, type: value === null && typeof path.at(-1) !== 'string' ? 'required' : 'type' },
      ];
    }
    const failures = judging(schema).flatMap((keyword) =>
      this.keyword(keyword, schema, value, path),
    );
    return failures.length ? failures : this.unevaluated(schema, value, path);
  }

  private keyword(keyword: string, schema: Json, value: unknown, path: Path): Failure[] {
    const limit = schema[keyword];
    const again = (inner: unknown): Failure[] =>
      this.explain((inner ?? true) as Schema, value, path);
    const object = isObject(value) ? value : {};
    const has = ([key]: [string, unknown]): boolean => Object.hasOwn(object, key);
    const missing = (keys: unknown): Failure[] =>
      (isObject(value) ? (keys as string[]) : [])
        .filter((key) => !Object.hasOwn(object, key))
        .map((key) => ({ path: [...path, key], type: 'required' }));

    switch (keyword) {
      case '$ref':
        return again(this.whole.targets[limit as string]);
      case 'allOf':
        return listed(schema, keyword).flatMap(again);
      case 'anyOf':
      case 'oneOf':
        return this.passes({ [keyword]: limit }, value)
          ? []
          : this.branches(listed(schema, keyword), value, path);
      case 'if':
        return again(schema[this.passes(limit as Schema, value) ? 'then' : 'else']);
      case 'not':
        return this.passes(limit as Schema, value)
          ? [this.forbidden(limit as Schema, value, path)]
          : [];
      case 'required':
        return missing(limit);
      case 'dependentRequired':
        return named(schema, keyword)
          .filter(has)
          .flatMap(([, keys]) => missing(keys));
      case 'dependentSchemas':
        return named(schema, keyword)
          .filter(has)
          .flatMap(([, inner]) => again(inner));
      case 'propertyNames':
        return Object.keys(object)
          .filter((key) => !this.passes(limit as Schema, key))
          .map((key) => ({ path: [...path, key], type: 'unknownKey', limit: key }));
      case 'properties':
      case 'patternProperties':
      case 'additionalProperties':
        return Object.entries(object).flatMap(([key, part]) =>
          schemasOf(key, keyword, schema).flatMap((inner) =>
            this.explain(inner, part, [...path, key]),
          ),
        );
      case 'prefixItems':
      case 'items':
        return Array.isArray(value) ? this.items(keyword, schema, value, path) : [];
      case 'contains': {
        const { minContains, maxContains } = schema;
        const fits = this.passes({ contains: limit, minContains, maxContains }, value);
        return fits ? [] : [{ path, type: keyword }];
      }
      default: {
        if (keyword.startsWith('unevaluated') || this.passes({ [keyword]: limit }, value))
          return [];
        const type = keyword === 'format' ? FORMATS.get(limit as string) : RULES.get(keyword);
        return [{ path, type: type ?? keyword, limit }];
      }
    }
  }

  private items(keyword: string, schema: Json, list: unknown[], path: Path): Failure[] {
    const first = listed(schema, 'prefixItems');
    if (keyword === 'items' && schema[keyword] === false) {
      return list.length > first.length ? [{ path, type: 'maxItems', limit: first.length }] : [];
    }
    return list.flatMap((item, index) => {
      const inner =
        keyword === 'items' ? index < first.length || schema[keyword] : (first[index] ?? true);
      return this.explain(inner as Schema, item, [...path, index]);
    });
  }

  private branches(branches: readonly Schema[], value: unknown, path: Path): Failure[] {
    const each = branches.map((branch) => this.explain(branch, value, path));
    if (each.some((failures) => !failures.length)) return [{ path, type: 'ambiguous' }];
    const costs = each.map((failures) =>
      failures.reduce((sum, it) => sum + this.cost(it, path), 0),
    );
    const least = Math.min(...costs);
    const best = each.filter((_, index) => costs[index] === least);
    const keys = new Set(best.map(([first]) => first.path.at(-1)));
    const eitherOr = best.every(
      (it) => it.length === 1 && it[0].type === 'required' && this.hasField(it[0].path),
    );
    return eitherOr && keys.size > 1
      ? [{ ...best[0][0], type: 'oneRequired', limit: [...keys] }]
      : (best[0] ?? []);
  }

  /** How unlikely it is that the user meant a branch with this failure. */
  private cost({ path, type, limit }: Failure, branchPath: Path): number {
    const depth = path.length - branchPath.length;
    if (depth === 0 && (type === 'type' || type === 'required') && limit === undefined) return 1e6;
    if (depth <= 1 && type === 'option')
      return Array.isArray(limit) && limit.length > 1 ? 100 : 1e4;
    return this.hasField(path) ? 1 : 10;
  }

  /** `not` with `required` is how a schema forbids a property, or two together. */
  private forbidden(schema: Schema, value: unknown, path: Path): Failure {
    const onlyKeys =
      isObject(schema) && isObject(value) && sameValue(judging(schema), ['required']);
    const key = onlyKeys ? (schema['required'] as string[]).at(-1) : undefined;
    return key === undefined ? { path, type: 'invalid' } : this.unwanted([...path, key]);
  }

  private unwanted(path: Path): Failure {
    const key = path.at(-1);
    const unseen = typeof key === 'string' && !this.hasField(path);
    return unseen ? { path, type: 'unknownKey', limit: key } : { path, type: 'notAllowed' };
  }

  /** What is unevaluated depends on all other keywords, so here the library's errors are read. */
  private unevaluated(schema: Json, value: unknown, path: Path): Failure[] {
    const { errors } = verdict(this.whole, schema, value, false);
    const failures = errors.flatMap(({ keyword, keywordLocation }, index) => {
      if (!keyword.startsWith('unevaluated') || keywordLocation !== `#/${keyword}`) return [];
      const [step] = pointerSteps(decodeURI(errors[index + 1].instanceLocation));
      const at = Array.isArray(value) ? Number(step) : step;
      return this.explain(schema[keyword] as Schema, (value as Json)[at], [...path, at]);
    });
    return failures.length ? failures : [{ path, type: 'invalid' }];
  }

  private passes(schema: Schema, value: unknown): boolean {
    return passes(this.whole, schema, value);
  }
}

/** The schemas that one of the three keywords about properties applies to a key. */
function schemasOf(key: string, keyword: string, schema: Json): Schema[] {
  const properties = (schema['properties'] ?? {}) as Record<string, Schema>;
  const declared = Object.hasOwn(properties, key) ? [properties[key]] : [];
  if (keyword === 'properties') return declared;
  const matched = named(schema, 'patternProperties').filter(([it]) =>
    new RegExp(it, 'u').test(key),
  );
  if (keyword === 'patternProperties') return matched.map(([, inner]) => inner);
  return declared.length || matched.length ? [] : [schema[keyword] as Schema];
}
