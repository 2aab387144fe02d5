import { formatPath } from '../json/json';
import type { ModelReader } from '../parse/model-reader';
import { quote } from '../parse/problem';
import { FieldModel } from './field-model';

/** A field that has a key in a group, with the sections, tabs and steps that lie between them. */
export interface Member {
  readonly model: FieldModel;
  readonly wrappers: readonly FieldModel[];
}

/** Groups made from one definition share their list of fields, and so their index. */
const indexes = new WeakMap<readonly FieldModel[], ReadonlyMap<string, Member>>();

/** A field whose value is an object of its `fields`. */
export class GroupModel extends FieldModel {
  readonly kind = 'group';
  override readonly children: readonly FieldModel[];
  /** Whether the group is left out, and not validated, while nothing in it is filled in. */
  readonly optional: boolean;
  /** Whether the value is a list, with a place for each field in order. */
  readonly tuple: boolean;

  constructor(read: ModelReader) {
    super(read);
    this.optional = read.boolean('optional') ?? false;
    this.tuple = read.site.position !== 'form' && (read.boolean('tuple') ?? false);
    this.children = read.fields('fields');
  }

  /** @internal */
  get members(): ReadonlyMap<string, Member> {
    return indexes.get(this.children) ?? this.index(() => undefined);
  }

  /** @internal The fields that hold what no other has a key or a place for. One is allowed. */
  rests(fields = this.children): FieldModel[] {
    return fields
      .filter((it) => it.rest || it.kind === 'layout')
      .flatMap((it) => (it.rest ? it : this.rests(it.children)));
  }

  /** @internal */
  override link(read: ModelReader): void {
    this.rests().forEach(({ kind, path }, index) => {
      if (index === 0 && this.tuple === (kind === 'array')) return;
      const remedy = 'A group can have one map or variant as its rest, and a tuple one array.';
      read.report('invalid-property', [...path, 'rest'], 'This cannot be the rest here.', remedy);
    });
    this.index((model, first) => {
      const fault = `The key ${quote(model.key)} is already used at ${formatPath(first.path)}.`;
      const remedy = 'Rename one of them, or put one in a group.';
      read.report('duplicate-key', [...model.path, 'key'], fault, remedy);
    });
    for (const { path } of this.rules) {
      const name = String(path?.[0]);
      if (!path?.length || this.members.has(name) || read.site.parser.brokenKeys.has(name))
        continue;
      const otherwise = 'Name one of its fields; for a deeper one, use a list of keys.';
      const remedy = read.site.parser.problems.suggest(name, this.members.keys(), otherwise);
      const fault = `A validator's "path" names ${quote(name)}, which is not a field here.`;
      read.report('unknown-name', read.pathOf('validators'), fault, remedy);
    }
  }

  private index(
    onClash: (model: FieldModel, first: FieldModel) => void,
  ): ReadonlyMap<string, Member> {
    const members = new Map<string, Member>();
    const collect = (fields: readonly FieldModel[], wrappers: readonly FieldModel[]): void => {
      for (const model of fields) {
        if (model.kind === 'layout') collect(model.children, [...wrappers, model]);
        if (model.key === undefined) continue;
        const first = members.get(model.key);
        if (first) onClash(model, first.model);
        else members.set(model.key, { model, wrappers });
      }
    };
    collect(this.children, []);
    indexes.set(this.children, members);
    return members;
  }
}
