import type { Notes } from '../../dialect';
import type { Found } from './find-forms';
import { SourceField, splitKey, type Place, type Script } from './source-field';

/** Keys such as `a[0]` make a list up to this index. Higher numbers are more likely to be ids. */
const LAST_INDEX = 99;

/** The shape of the value at one place. */
export class Shape {
  readonly members = new Map<string | null, Shape>();
  /** The field that holds the value here, unless it is only a step of longer keys. */
  field?: SourceField;
  /** The `model.x` expression that writes here. */
  computed?: Script;

  constructor(private readonly isRoot = false) {}

  get isList(): boolean {
    const isIndex = (key: string | null): boolean =>
      key === null || (/^(0|[1-9]\d*)$/.test(key) && Number(key) <= LAST_INDEX);
    if (this.isRoot || !this.members.size) return false;
    for (const key of this.members.keys()) if (!isIndex(key)) return false;
    return true;
  }

  member(key: string | null): Shape | undefined {
    const row = /^\d+$/.test(key ?? '') ? this.members.get(null) : undefined;
    return this.members.get(key) ?? row;
  }
}

/** A whole source form: its fields, the shape of its value and the version that it was written for. */
export class SourceForm {
  readonly notes: Notes;
  readonly root: SourceField;
  readonly shape = new Shape(true);
  /** Whether it uses only the spellings of version 5, which keeps hidden values. */
  readonly legacy: boolean;
  /** Whether any field can lose its input by being hidden. */
  readonly resets: boolean;
  readsUnknownKeys = false;
  private readonly fields: SourceField[] = [];

  constructor(
    private readonly found: Found,
    notes: Notes,
  ) {
    this.notes = withoutRepeats(notes);
    this.root = new SourceField({}, found.path, this);
    const uses = (...names: string[]): boolean =>
      this.fields.some(({ json }) => names.some((name) => (json[name] ?? null) !== null));
    this.legacy =
      !uses('props', 'expressions') &&
      uses('templateOptions', 'expressionProperties', 'hideExpression');
    this.resets =
      this.fields.some((it) => it.scripts.has('hide')) &&
      (!this.legacy || this.fields.some((it) => it.json['resetOnHide'] === true));
    for (const field of this.fields) this.linkComputed(field);
  }

  read(root: SourceField): SourceField[] {
    const { fields, path } = this.found;
    return root.read([fields].flat(), path, Array.isArray(fields));
  }

  register(field: SourceField): void {
    this.fields.push(field);
    if (!field.holdsData) return;
    let shape = this.shape;
    for (const key of field.place) {
      if (!shape.members.has(key)) shape.members.set(key, new Shape());
      shape = shape.members.get(key)!;
    }
    shape.field ??= field;
  }

  shapeAt(place: Place): Shape | undefined {
    return place.reduce<Shape | undefined>((shape, key) => shape?.member(key), this.shape);
  }

  private linkComputed(field: SourceField): void {
    for (const [target, script] of field.scripts) {
      if (!target.startsWith('model.')) continue;
      const shape = this.shapeAt([...field.model, ...splitKey(target.slice('model.'.length))]);
      if (shape?.field && !shape.members.size && !shape.computed) shape.computed = script;
      else {
        const what = `"${target}" is not the only expression for one input, so it was left out.`;
        this.notes.add(script.path, what, 'Add a field with "computed" for that value.');
      }
    }
  }
}

/** The rule of a section is translated again for each field that has to leave the section. */
function withoutRepeats(notes: Notes): Notes {
  const seen = new Set<string>();
  return {
    ...notes,
    add(path, what, remedy) {
      if (seen.size < seen.add(JSON.stringify([path, what])).size) notes.add(path, what, remedy);
    },
  };
}
