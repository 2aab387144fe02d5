import { isObject, type Json, type SourceObject } from '../../dialect';
import { not, type Term } from './expression/term';
import { asText, translate, type Use } from './expression/translate';
import type { Place, SourceField } from './source-field';

/** `true`, `false` or an expression. */
export type Condition = boolean | string;

export function allOf(conditions: readonly Condition[]): Condition {
  return combine(conditions, '&&', true);
}

export function anyOf(conditions: readonly Condition[]): Condition {
  return combine(conditions, '||', false);
}

function combine(conditions: readonly Condition[], operator: string, neutral: boolean): Condition {
  if (conditions.includes(!neutral)) return !neutral;
  const open = [...new Set(conditions.filter((it) => it !== neutral))];
  return open.length < 2 ? (open[0] ?? neutral) : open.map((it) => `(${it})`).join(` ${operator} `);
}

/** A text without HTML, or a note if it is no text. */
export function textOf(source: SourceObject, name: string): string | undefined {
  const value = source.get(name);
  if (!isObject(value) && !Array.isArray(value))
    return value === false ? undefined : source.text(name);
  return source.note(name, `"${name}" is not text, so it was left out.`, 'Write it as text.');
}

/** A source field on its way to one place in the definition, where its expressions will stand. */
export class Draft {
  /** What has no counterpart. */
  readonly meta: Json = {};
  private readonly targets = new Set<string>();

  constructor(
    readonly source: SourceField,
    readonly place: Place,
  ) {}

  script(target: string, use: Use): Term | undefined {
    this.targets.add(target);
    const script = this.source.scripts.get(target);
    return script && translate(script, this.place, use);
  }

  /** A prop that is true or false, as its expression if it has one. */
  flag(name: string): Condition {
    const fixed = this.source.props.get(name);
    const term = this.script(`props.${name}`, 'condition');
    return term ? toCondition(term) : Boolean(fixed);
  }

  /** A prop that is text, as its expression if it has one. */
  text(name: string): string | undefined {
    const fixed = textOf(this.source.props, name);
    const term = this.script(`props.${name}`, 'value');
    return term ? asText(term) : fixed;
  }

  visible(): Condition {
    const fixed = this.source.get('hide');
    const term = this.script('hide', 'condition');
    return term ? toCondition(not(term)) : !fixed;
  }

  /** Notes the expressions whose targets nothing has asked for. */
  noteOtherScripts(): void {
    for (const [target, { path }] of this.source.scripts) {
      if (this.targets.has(target) || target.startsWith('model.')) continue;
      const what = `"${target}" cannot follow an expression, so the expression was left out.`;
      this.source.notes.add(path, what, 'Use "modes" or a custom widget to vary it.');
    }
  }

  /** Keeps in `meta`, with a note, the properties that nothing has read. */
  keep(source: SourceObject, prefix = ''): void {
    for (const [name, value] of Object.entries(source.leftovers())) {
      const remedy = 'Use "props" or a custom widget if you need it.';
      source.note(name, `"${name}" has no counterpart, and is kept in "meta".`, remedy);
      Object.defineProperty(this.meta, prefix + name, {
        value,
        enumerable: true,
        configurable: true,
      });
    }
  }
}

function toCondition({ constant, code }: Term): Condition {
  return constant ? Boolean(constant.value) : code;
}
