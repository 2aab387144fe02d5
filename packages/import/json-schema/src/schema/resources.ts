import type { Path } from '@formwright/core/model';
import { isObject, pointerSteps, type Json } from '../../../dialect';
import { isSchema, LIST_OF_SCHEMAS, ONE_SCHEMA, SCHEMAS_BY_NAME, type Schema } from './keywords';

/** The base of a schema that has no `$id`. Addresses are given to the resolver without it. */
const NOWHERE = 'formwright://schema/';
const BY_NAME = [...SCHEMAS_BY_NAME, 'dependencies', 'definitions', '$defs'];

/** A schema with an address of its own, against which the references inside it are resolved. */
export interface Resource {
  readonly address: string;
  readonly root: Located;
  /** 4 to 7, or 2019 for that draft and later ones. */
  readonly draft: number;
  readonly anchors: Map<string, Located>;
  /** `$recursiveAnchor` is here under the empty name. */
  readonly dynamicAnchors: Map<string, Located>;
}

export interface Located {
  readonly schema: Schema;
  readonly path: Path;
  readonly resource: Resource;
}

/** Finds what references name, in a document and in those that the resolver gives. */
export class Resources {
  readonly root: Located;
  /** What the resolver has given, by address. */
  readonly fetched = new Map<string, Schema>();
  private readonly byAddress = new Map<string, Resource | undefined>();
  private readonly places = new Map<object, Located>();

  constructor(
    document: Schema,
    path: Path,
    private readonly resolver: (address: string) => unknown,
  ) {
    this.root = this.open(document, NOWHERE, path, 7).root;
  }

  /** The schema one or more steps below another. */
  below(outer: Located, ...steps: (string | number)[]): Located | undefined {
    let { resource } = outer;
    let json: unknown = outer.schema;
    for (const step of steps) {
      json = Object.hasOwn(Object(json) as object, step) ? (json as Json)[step] : undefined;
      resource = this.places.get(json as object)?.resource ?? resource;
    }
    if (!isSchema(json)) return undefined;
    return (
      this.places.get(json as object) ?? { schema: json, path: [...outer.path, ...steps], resource }
    );
  }

  find(reference: string, from: Resource): Located | undefined {
    const [address, fragment] = split(reference, from.address);
    if (address === undefined) return undefined;
    if (!this.byAddress.has(address)) this.fetch(address, from.draft);
    const resource = this.byAddress.get(address);
    if (!resource) return undefined;
    if (fragment && !fragment.startsWith('/')) return resource.anchors.get(fragment);
    return this.below(resource.root, ...pointerSteps(fragment));
  }

  private fetch(address: string, draft: number): void {
    const asked = address.replace(NOWHERE, '');
    const document = this.resolver(asked);
    this.byAddress.set(address, undefined);
    if (!isSchema(document)) return;
    this.fetched.set(asked, document);
    this.open(document, address, [asked], draft);
  }

  private open(schema: Schema, address: string, path: Path, draft: number): Resource {
    const resource = this.start(schema, address, path, draft);
    this.byAddress.set(address, resource);
    return resource;
  }

  private start(schema: Schema, base: string, path: Path, outerDraft: number): Resource {
    const draft = draftOf(schema) ?? outerDraft;
    const address = split(idOf(schema, draft) ?? '', base)[0] ?? base;
    const root = { schema, path } as { schema: Schema; path: Path; resource: Resource };
    root.resource = { address, root, draft, anchors: new Map(), dynamicAnchors: new Map() };
    if (!this.byAddress.get(address)) this.byAddress.set(address, root.resource);
    this.index(root);
    return root.resource;
  }

  private index(here: Located): void {
    const { schema, resource } = here;
    if (!isObject(schema)) return;
    this.places.set(schema, here);
    const { $anchor, $dynamicAnchor, $recursiveAnchor } = schema;
    const fromId = split(idOf(schema, resource.draft) ?? '', resource.address)[1];
    for (const name of [fromId, $anchor, $dynamicAnchor]) {
      if (name && typeof name === 'string') resource.anchors.set(name, here);
    }
    if (typeof $dynamicAnchor === 'string') resource.dynamicAnchors.set($dynamicAnchor, here);
    if ($recursiveAnchor === true && here === resource.root) resource.dynamicAnchors.set('', here);

    for (const [steps, inner] of subschemas(schema)) {
      const path = [...here.path, ...steps];
      if (/^[^#]/.test(idOf(inner, resource.draft) ?? ''))
        this.start(inner, resource.address, path, resource.draft);
      else this.index({ schema: inner, path, resource });
    }
  }
}

function* subschemas(schema: Json): Generator<[Path, Json]> {
  for (const [keyword, value] of Object.entries(schema)) {
    const several = Array.isArray(value)
      ? keyword === 'items' || LIST_OF_SCHEMAS.includes(keyword)
      : isObject(value) && BY_NAME.includes(keyword);
    if (isObject(value) && ONE_SCHEMA.includes(keyword)) yield [[keyword], value];
    for (const [step, inner] of several ? Object.entries(value as Json) : []) {
      if (isObject(inner)) yield [[keyword, Array.isArray(value) ? Number(step) : step], inner];
    }
  }
}

function draftOf(schema: Schema): number | undefined {
  if (!isObject(schema)) return undefined;
  if (/^3\.[1-9]/.test(String(schema['openapi']))) return 2019;
  const address = String(schema['$schema']);
  if (/draft\/20\d\d/.test(address)) return 2019;
  return Number(/draft-0([3-7])/.exec(address)?.[1]) || undefined;
}

/** Up to draft 7, everything beside `$ref` is ignored. */
function idOf(schema: Schema, draft: number): string | undefined {
  if (!isObject(schema) || (draft <= 7 && '$ref' in schema && !('$schema' in schema)))
    return undefined;
  const id = schema['$id'] ?? (draft <= 4 ? schema['id'] : undefined);
  return typeof id === 'string' ? id : undefined;
}

/** An absolute address, if the reference is one, and its fragment. */
function split(reference: string, base: string): [string | undefined, string] {
  const [, address, fragment] = /^([^#]*)#?(.*)$/s.exec(reference)!;
  const absolute = !address
    ? base
    : URL.canParse(address, base)
      ? new URL(address, base).href
      : undefined;
  try {
    return [absolute, decodeURIComponent(fragment)];
  } catch {
    return [absolute, fragment];
  }
}
