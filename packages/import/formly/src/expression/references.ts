import { isObject, members, reference } from '../../../dialect';
import { valueKind } from '../control-types';
import type { Place, SourceField } from '../source-field';
import type { SourceForm } from '../source-form';
import { toText } from './operators';
import { call, connect, constant, equals, not, Untranslatable, type Kind, type Term } from './term';

/** One of Formly's objects, which means something only once a member of it is read. */
export type Handle =
  | { readonly is: 'model' | 'control' | 'controls'; readonly place: Place }
  | { readonly is: 'field' | 'props' | 'options' | 'this'; readonly field: SourceField };

export const CONTEXT: Term = { code: '$context', kind: 'object' };

const INDEX: Term = { code: '$index', kind: 'number' };

/** Reads Formly's objects from the place where the translated expression will stand. */
export class References {
  /** Whether the value at that place was read. */
  readsItself = false;
  /** The keys that were read and that no field holds. */
  readonly unknown = new Set<string>();

  constructor(
    private readonly form: SourceForm,
    private readonly from: Place,
  ) {}

  member(handle: Handle, name: string): Handle | Term {
    const result = this.find(handle, name);
    if (!result) throw new Untranslatable(`it reads "${name}" of Formly's ${handle.is} object`);
    return result;
  }

  value(place: Place): Term {
    return { code: this.code(place), kind: this.kind(place) };
  }

  /** Whether the model has a group: it does once a field inside has a value. */
  exists(place: Place): Term | undefined {
    const shape = this.form.shapeAt(place);
    if (!shape?.members.size || shape.isList) return undefined;
    // Reading all of the object around a field would make the field depend on itself.
    if (place.every((key, at) => key === this.from[at])) return constant(true);
    const filled = [...shape.members.keys()].map(
      (key) =>
        this.exists([...place, key]) ?? not(equals(this.value([...place, key]), constant(null))),
    );
    return filled.reduce((all, it) => connect(all, '||', it));
  }

  kind(place: Place): Kind {
    const shape = this.form.shapeAt(place);
    if (shape?.members.size) return shape.isList ? 'list' : 'object';
    return shape?.field ? valueKind(shape.field) : 'any';
  }

  private find(handle: Handle, name: string): Handle | Term | undefined {
    switch (handle.is) {
      case 'model':
        return { is: 'model', place: [...handle.place, name] };
      case 'controls':
        return { is: 'control', place: [...handle.place, name] };
      case 'control':
        return this.ofControl(handle.place, name);
      case 'this':
        return name === 'field' ? { is: 'field', field: handle.field } : undefined;
      case 'options':
        return name === 'formState' ? CONTEXT : undefined;
      case 'props': {
        const { scripts, props } = handle.field;
        const value = Object.hasOwn(props.json, name) ? props.json[name] : undefined;
        const fixed = !scripts.has(`props.${name}`) && name !== 'disabled' && !isObject(value);
        return fixed ? constant(value) : undefined;
      }
      default:
        return this.ofField(handle.field, name);
    }
  }

  private ofField(field: SourceField, name: string): Handle | Term | undefined {
    switch (name) {
      case 'model':
        return { is: 'model', place: field.model };
      case 'parent':
        return field.parent && { is: 'field', field: field.parent };
      case 'props':
      case 'templateOptions':
        return { is: 'props', field };
      case 'options':
        return { is: 'options', field };
      case 'formControl':
        return { is: 'control', place: field.place };
      case 'form':
        return { is: 'control', place: field.parent?.place ?? [] };
      case 'key':
      case 'index':
        if (!field.isRow) return name === 'key' ? constant(field.json['key']) : undefined;
        if (this.from.lastIndexOf(null) !== field.place.length - 1) return undefined;
        return name === 'key' ? { ...toText(INDEX), pieces: [INDEX] } : INDEX;
      default:
        return undefined;
    }
  }

  private ofControl(place: Place, name: string): Handle | Term | undefined {
    if (name === 'value') return { is: 'model', place };
    if (name === 'controls') return { is: 'controls', place };
    if (name === 'root') return { is: 'control', place: [] };
    if (name === 'parent' && place.length) return { is: 'control', place: place.slice(0, -1) };
    if (name !== 'valid' && name !== 'invalid') return undefined;
    const valid = call('valid', 'boolean', this.value(place));
    return name === 'valid' ? valid : not(valid);
  }

  /** The shortest way to name a place: by a name if no nearer field hides it. */
  private code(place: Place): string {
    const { from, form } = this;
    let shared = 0;
    while (shared < from.length && from[shared] === place[shared]) shared++;
    this.checkKnown(place);
    this.readsItself ||= shared === from.length;
    if (shared === from.length) return '$value' + this.steps(place, shared);

    const scopes = [...from.keys(), from.length].map((at) => form.shapeAt(from.slice(0, at)));
    const groups = [...from.keys()].filter((at) => !scopes[at]?.isList).reverse();
    const owner = groups.find((at) => at <= shared)!;
    const name = place[owner];
    const hidden = scopes.slice(owner + 1).some((scope) => scope?.members.has(name));
    const plain = typeof name === 'string' && reference('$group', [name]) === name;
    if (plain && !hidden && scopes[owner]?.members.has(name)) {
      return name + this.steps(place, owner + 1);
    }
    const near = ['$group', '$parent'].at(groups.indexOf(owner));
    return near ? near + this.steps(place, owner) : '$root' + this.steps(place, 0);
  }

  private steps(place: Place, start: number): string {
    const step = (key: string | null, at: number): string => {
      if (key === null && at === this.from.lastIndexOf(null)) return '[$index]';
      if (key === null) throw new Untranslatable('it reads a row that is too far out');
      const indexed = /^\d+$/.test(key) && this.kind(place.slice(0, at)) !== 'object';
      return members([indexed ? Number(key) : key]);
    };
    return place.map((key, at) => (at < start ? '' : step(key, at))).join('');
  }

  private checkKnown(place: Place): void {
    const at = place.findIndex((_, index) => !this.form.shapeAt(place.slice(0, index + 1)));
    const around = this.form.shapeAt(place.slice(0, at));
    const isGroup = around === this.form.shape || (around?.members.size && !around.isList);
    if (at >= 0 && isGroup) this.unknown.add(String(place[at]));
  }
}
