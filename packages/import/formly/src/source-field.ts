import type { Path } from '@formwright/core/model';
import { isObject, SourceObject, type Json } from '../../dialect';
import type { SourceForm } from './source-form';

/** A place in the value, in which `null` stands for each row of an array. */
export type Place = readonly (string | null)[];

/** An entry of `expressions`, or a `hideExpression`. */
export interface Script {
  readonly owner: SourceField;
  readonly path: Path;
  readonly text: unknown;
}

const DEEPEST = 60;

/** One field of the source, with its place among the fields and in the value. */
export class SourceField extends SourceObject {
  readonly type: string | undefined;
  readonly props: SourceObject;
  readonly keys: readonly string[];
  readonly place: Place;
  /** What `model` means in the field's expressions. */
  readonly model: Place;
  /** By target, with `templateOptions` spelt `props`. */
  readonly scripts = new Map<string, Script>();
  readonly children: readonly SourceField[] | undefined;
  readonly row: SourceField | undefined;

  constructor(
    json: Json,
    path: Path,
    readonly form: SourceForm,
    readonly parent?: SourceField,
    readonly isRow = false,
  ) {
    super(json, path, form.notes);
    this.type = this.shaped('type', 'a name', (it) => typeof it === 'string') || undefined;
    this.props = this.object(this.get('props') === undefined ? 'templateOptions' : 'props');
    this.keys = this.readKeys();
    this.place = [...(parent?.place ?? []), ...(isRow ? [null] : this.keys)];
    this.readScripts();

    const row = this.shaped('fieldArray', 'a field', isObject);
    const group = row ? undefined : this.shaped('fieldGroup', 'a list', Array.isArray);
    this.model = row || group || !parent ? this.place : parent.model;
    this.row = row && new SourceField(row, [...path, 'fieldArray'], form, this, true);
    this.children = parent ? group && this.read(group, [...path, 'fieldGroup']) : form.read(this);
    form.register(this);
  }

  get holdsData(): boolean {
    return this.isRow || this.keys.length > 0;
  }

  /** Whether nothing can ever show it. */
  get alwaysHidden(): boolean {
    const hide = this.scripts.get('hide')?.text ?? this.get('hide');
    return hide === true || hide === 'true';
  }

  /** A property, or a note if it is not what it should be. */
  shaped<T>(name: string, what: string, fits: (value: unknown) => value is T): T | undefined {
    const value = this.get(name);
    if (value === undefined || fits(value)) return value;
    return this.note(name, `"${name}" is not ${what}, so it was left out.`, 'Correct it.');
  }

  read(list: readonly unknown[], path: Path, indexed = true): SourceField[] {
    return list.flatMap((json, index) => {
      const at = indexed ? [...path, index] : path;
      if (isObject(json)) return new SourceField(json, at, this.form, this);
      this.notes.add(at, 'This is not a field, so it was left out.', 'Remove it.');
      return [];
    });
  }

  private readKeys(): readonly string[] {
    const key = this.get('key') ?? '';
    // Formly replaces a row's key by its index.
    if (this.isRow || key === '') return [];
    const keys: unknown[] = typeof key === 'string' ? splitKey(key) : [key].flat();
    const usable = keys.every((it) => typeof it === 'string' || typeof it === 'number');
    if (usable && keys.length + (this.parent?.place.length ?? 0) <= DEEPEST)
      return keys.map(String);
    this.note('key', 'This key cannot be used.', `Use a path of at most ${DEEPEST} names.`);
    return [];
  }

  private readScripts(): void {
    const add = (target: string, text: unknown, ...path: string[]): void => {
      if (text === null || text === undefined || text === '') return;
      const name = target.replace(/^templateOptions\./, 'props.');
      this.scripts.set(name, { owner: this, path: [...this.path, ...path], text });
    };
    add('hide', this.get('hideExpression') || undefined, 'hideExpression');
    for (const name of ['expressions', 'expressionProperties']) {
      for (const [target, text] of Object.entries(this.object(name).json)) {
        add(target, text, name, target);
      }
    }
  }
}

export function splitKey(key: string): string[] {
  return key.replace(/\[(\w+)\]/g, '.$1').split('.');
}
