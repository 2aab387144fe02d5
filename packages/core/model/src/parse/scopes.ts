import type { Expression } from '../expression/expression';
import { NONE } from '../json/json';
import { GroupModel, type Member } from '../models/group-model';
import type { FieldModel } from '../models/field-model';

/** A group that a lookup arrived at, and whether it left a recursive ref on the way. */
export interface Reached {
  readonly group: GroupModel;
  readonly climbed: boolean;
}

export interface Lookup {
  readonly found: readonly { readonly member: Member; readonly climbed: boolean }[];
  /** Whether, at one of the places where the field is used, the name matches nothing. */
  readonly missing: boolean;
}

/** Answers what a name means before there is a form. A definition can be used in many places. */
export class Scopes {
  /** The fields that the form uses. Unused definitions have no scope to be checked in. */
  readonly used: readonly FieldModel[];
  /** Siblings that are used in one place only share their list, and so their answers. */
  private readonly parents = new Map<FieldModel, FieldModel[]>();
  private readonly around = new Map<object, readonly Reached[]>();

  constructor(readonly root: GroupModel) {
    const used: FieldModel[] = [root];
    this.parents.set(root, []);
    for (const model of used) {
      if (!model.children.length) continue;
      const alone = [model];
      for (const child of model.children) {
        const parents = this.parents.get(child);
        if (!parents) used.push(child);
        if (parents && parents.length > 1) parents.push(model);
        else this.parents.set(child, parents ? [...parents, model] : alone);
      }
    }
    this.used = used;
  }

  /** The nearest groups that hold the field: one for each place where it is used. */
  enclosing(model: FieldModel): readonly Reached[] {
    const key = model.recursive ? model : this.parents.get(model)!;
    const known = this.around.get(key);
    if (known) return known;
    const reached: Reached[] = [];
    const climbs = new Map([[model, false]]);
    for (const [inner, before] of climbs) {
      const climbed = before || inner.recursive;
      for (const parent of this.parents.get(inner)!) {
        if (parent instanceof GroupModel) reached.push({ group: parent, climbed });
        else if (!climbs.has(parent)) climbs.set(parent, climbed);
      }
    }
    this.around.set(key, reached);
    return reached;
  }

  /** The groups in which an expression's names are tried, innermost first. */
  *outwards(
    model: FieldModel,
    expression: Expression,
    stopsAt: (group: GroupModel) => boolean,
  ): Generator<Reached> {
    const inside = model instanceof GroupModel && (expression.inside || model === this.root);
    const start = inside ? [{ group: model, climbed: false }] : this.enclosing(model);
    const climbs = new Map(start.map(({ group, climbed }) => [group, climbed]));
    for (const [group, climbed] of climbs) {
      yield { group, climbed };
      if (stopsAt(group)) continue;
      for (const outer of this.enclosing(group)) {
        if (!climbs.has(outer.group)) climbs.set(outer.group, climbed || outer.climbed);
      }
    }
  }

  lookup(model: FieldModel, expression: Expression, name: string): Lookup {
    const around = model instanceof GroupModel ? NONE : this.enclosing(model);
    const sibling = around.length === 1 && around[0].group.members.get(name);
    if (sibling)
      return { found: [{ member: sibling, climbed: around[0].climbed }], missing: false };

    const found = new Map<FieldModel, Lookup['found'][number]>();
    let missing = false;
    const has = (group: GroupModel): boolean => group.members.has(name);
    for (const { group, climbed } of this.outwards(model, expression, has)) {
      const member = group.members.get(name);
      if (member) found.set(member.model, { member, climbed });
      else if (group === this.root) missing = true;
    }
    return { found: [...found.values()], missing };
  }

  /** Every name that the expression could have used. */
  *names(model: FieldModel, expression: Expression): Generator<string> {
    for (const { group } of this.outwards(model, expression, () => false)) {
      yield* group.members.keys();
    }
  }
}
