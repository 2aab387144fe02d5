import type { Path } from '@formwright/core/model';
import { isObject, type Json, type Notes } from '../../../dialect';
import {
  ASSERTIONS,
  isSchema,
  listed,
  LIST_OF_SCHEMAS,
  ONE_SCHEMA,
  SCHEMAS_BY_NAME,
  type Schema,
} from './keywords';
import { modernAssertions, unicodePattern } from './older-keywords';
import { admitNull, discriminatorOf, selectedBy } from './open-api';
import { Resources, type Located } from './resources';

/** A schema with all that it needs. It is the `value` of the `json-schema` validator. */
export interface SchemaSource {
  readonly schema: Schema;
  /** A reference to the part of `schema` that applies, if not all of it does. */
  readonly at?: string;
  /** The documents that its references name, by address. */
  readonly documents?: Readonly<Record<string, unknown>>;
  readonly checkFormats?: boolean;
}

/** The outermost schema of each dynamic anchor on the way to a place. */
type Scope = ReadonlyMap<string, Located>;

const DESCRIBING =
  /^(title|(markdownD|d)escription|default|examples?|readOnly|writeOnly|enumNames|errorMessage|widget|x-.*|ui:.*)$/;
export const DEFINED = '#/$defs/';

/**
 * A schema of any draft, restated in draft 2020-12 with every reference leading to `targets`. A
 * dynamic reference becomes a plain one, by restating its surroundings once for each scope.
 */
export class NormalSchema {
  readonly root: Schema;
  /** What each `$ref` leads to. */
  readonly targets: Record<string, Schema> = {};
  readonly resources: Resources;
  private readonly origins = new WeakMap<object, Path>();
  private readonly references = new Map<string, string>();
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly source: SchemaSource,
    path: Path = [],
    private readonly notes?: Pick<Notes, 'add'>,
    resolve = (address: string): unknown => source.documents?.[address],
  ) {
    this.resources = new Resources(source.schema, path, resolve);
    const { root } = this.resources;
    const reference = this.follow(source.at ?? '#', root, new Map(), false);
    for (const work of this.waiting) work();
    this.root = reference === undefined || this.targets[reference];
  }

  /** Where a normalised schema is in the source. */
  originOf(schema: Schema | undefined): Path | undefined {
    return isObject(schema) ? this.origins.get(schema) : undefined;
  }

  private follow(
    address: string,
    from: Located,
    scope: Scope,
    inherited: boolean,
    dynamic = false,
  ): string | undefined {
    let target = this.resources.find(address, from.resource);
    const anchor = address.replace(/^[^#]*#?/, '');
    if (dynamic && target && target.resource.dynamicAnchors.get(anchor) === target) {
      target = scope.get(anchor) ?? target;
    }
    if (target) return this.refer(target, scope, inherited);
    const remedy = address.startsWith('#')
      ? 'Correct the reference.'
      : 'Copy that schema into this one, or supply it through the "resolve" option.';
    this.notes?.add(
      [...from.path, '$ref'],
      `"${address}" was not found, so any value passes here.`,
      remedy,
    );
    return undefined;
  }

  private refer(target: Located, scope: Scope, inherited: boolean): string {
    const parent = !inherited && isParent(target.schema);
    const identity = JSON.stringify([
      target.path,
      parent,
      [...scope].map(([name, it]) => [name, it.path]),
    ]);
    const known = this.references.get(identity);
    if (known) return known;
    const name =
      target === this.resources.root
        ? 'root'
        : String(target.path.at(-1)).replace(/[^\w.-]+/g, '_');
    let reference = DEFINED + name;
    for (let count = 2; reference in this.targets; count++)
      reference = `${DEFINED}${name}-${count}`;
    this.references.set(identity, reference);
    this.targets[reference] = true;
    this.waiting.push(
      () =>
        (this.targets[reference] = parent
          ? this.children(target, scope)
          : this.restate(target, scope)),
    );
    return reference;
  }

  /** An OpenAPI parent, which stands for one of the schemas that its discriminator maps. */
  private children(parent: Located, scope: Scope): Schema {
    const { property, mapping } = discriminatorOf(parent.schema as Json)!;
    const oneOf = mapping.map(([tag, address]) => {
      const $ref = this.follow(address, parent, scope, true);
      return selectedBy(!$ref || { $ref }, property, [tag]);
    });
    return { oneOf };
  }

  private restate(here: Located, outer: Scope, inherited = false): Schema {
    const { schema, resource, path } = here;
    if (typeof schema === 'boolean') return schema;
    const scope = resource.dynamicAnchors.size
      ? new Map([...resource.dynamicAnchors, ...outer])
      : outer;
    const normal: Json = Object.fromEntries(
      Object.entries(schema).filter(([name]) => DESCRIBING.test(name)),
    );
    this.origins.set(normal, path);
    if (resource.draft > 7 || typeof schema['$ref'] !== 'string') {
      this.assertions(here, normal);
      this.applicators(here, scope, normal);
      this.discriminate(here, normal);
    }
    for (const keyword of ['$ref', '$dynamicRef', '$recursiveRef']) {
      const address = schema[keyword];
      const $ref =
        typeof address === 'string' &&
        this.follow(address, here, scope, inherited, keyword !== '$ref');
      if ($ref && normal['$ref']) normal['allOf'] = [...listed(normal, 'allOf'), { $ref }];
      else if ($ref) normal['$ref'] = $ref;
    }
    if (schema['nullable'] === true || schema['x-nullable'] === true) admitNull(normal);
    return normal;
  }

  private assertions(here: Located, normal: Json): void {
    for (const [keyword, given] of Object.entries(modernAssertions(here.schema as Json))) {
      const fits = ASSERTIONS.get(keyword);
      if (!fits || given === undefined) continue;
      const value =
        keyword === 'pattern' && typeof given === 'string' ? unicodePattern(given) : given;
      if (fits(value)) normal[keyword] = value;
      else this.malformed(here, keyword);
    }
    if (this.source.checkFormats === false && 'format' in normal) {
      normal['x-format'] = normal['format'];
      delete normal['format'];
    }
  }

  private applicators(here: Located, scope: Scope, normal: Json): void {
    const schema = here.schema as Json;
    const inner = (...steps: (string | number)[]): Schema => {
      const located = this.resources.below(here, ...steps);
      return located
        ? this.restate(located, scope, steps[0] === 'allOf')
        : this.malformed(here, ...steps);
    };
    const tuple = Array.isArray(schema['items']);
    for (const [keyword, value] of Object.entries(schema)) {
      if (LIST_OF_SCHEMAS.includes(keyword) || (keyword === 'items' && tuple)) {
        if (!Array.isArray(value)) this.malformed(here, keyword);
        else
          normal[keyword === 'items' ? 'prefixItems' : keyword] = value.map((_, index) =>
            inner(keyword, index),
          );
      } else if (keyword === 'additionalItems') {
        if (tuple) normal['items'] = inner(keyword);
      } else if (ONE_SCHEMA.includes(keyword)) {
        if (isSchema(value)) normal[keyword] = inner(keyword);
        else this.malformed(here, keyword);
      } else if (SCHEMAS_BY_NAME.includes(keyword) || keyword === 'dependencies') {
        if (!isObject(value)) this.malformed(here, keyword);
        const entries = Object.entries(isObject(value) ? value : {}).flatMap(([key, it]) => {
          if (keyword === 'dependencies' && Array.isArray(it)) return [];
          const name = keyword === 'patternProperties' ? unicodePattern(key) : key;
          return name === undefined
            ? (this.malformed(here, keyword, key), [])
            : [[name, inner(keyword, key)]];
        });
        const modern = keyword === 'dependencies' ? 'dependentSchemas' : keyword;
        normal[modern] = { ...(normal[modern] as Json), ...Object.fromEntries(entries) };
      }
    }
  }

  /** A branch is selected by the tags that are mapped to it, by its own constant, or by its name. */
  private discriminate(here: Located, normal: Json): void {
    const discriminator = discriminatorOf(here.schema as Json);
    const keyword = ['oneOf', 'anyOf'].find((it) => it in normal);
    if (!discriminator || !keyword) return;
    const { property, mapping } = discriminator;
    const find = (address: string): Located | undefined =>
      this.resources.find(address, here.resource);
    normal[keyword] = listed(normal, keyword).map((branch, index) => {
      const address = (this.resources.below(here, keyword, index)?.schema as Json | undefined)?.[
        '$ref'
      ];
      const target = typeof address === 'string' && find(address);
      if (!target) return branch;
      const tags = mapping
        .filter(([, it]) => find(it)?.schema === target.schema)
        .map(([tag]) => tag);
      const own = [
        target,
        ...listed(Object(target.schema) as Json, 'allOf').map((_, at) =>
          this.resources.below(target, 'allOf', at),
        ),
      ]
        .map((part) => part && this.resources.below(part, 'properties', property)?.schema)
        .find(
          (it) =>
            isObject(it) && ('const' in it || (it['enum'] as unknown[] | undefined)?.length === 1),
        );
      if (own && !tags.length) return { allOf: [branch], required: [property] };
      return selectedBy(branch, property, tags.length ? tags : [String(target.path.at(-1))]);
    });
  }

  private malformed(here: Located, ...steps: (string | number)[]): true {
    const what = `This is not a valid "${steps[0]}", so it is not checked.`;
    this.notes?.add([...here.path, ...steps], what, 'Correct it in the schema.');
    return true;
  }
}

function isParent(schema: Schema): boolean {
  if (!isObject(schema) || 'oneOf' in schema || 'anyOf' in schema) return false;
  return Boolean(discriminatorOf(schema)?.mapping.length);
}
