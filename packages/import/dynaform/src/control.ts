import { unquoted, type Json, type SourceObject } from '../../dialect';

/** What a control takes from those around it. */
export interface Context {
  /** The form's own `errors`. */
  readonly errors: readonly SourceObject[];
  /** The control of each converted field, whose relations are read once all fields exist. */
  readonly related: Map<Json, SourceObject>;
  /** What a relative `jp` starts from. */
  readonly pointer: string;
}

/** One control of the source. */
export class Control {
  readonly options: SourceObject;

  constructor(
    readonly config: SourceObject,
    readonly context: Context,
  ) {
    this.options = config.object('options');
  }

  /** A property that is one name or a list of them. */
  names(property: string): string[] {
    const given = [this.config.get(property) ?? []].flat();
    const names = given.filter((it) => typeof it === 'string');
    if (names.length < given.length)
      this.config.note(property, 'What is not a name was left out.', 'Put it in quotes.');
    return names;
  }

  limit(name: string): unknown {
    return unquoted(this.options.get(name));
  }

  get pointer(): string | undefined {
    const jp = this.config.get('jp');
    if (typeof jp !== 'string' || !jp) return undefined;
    return jp.startsWith('/') ? jp : `${this.context.pointer}/${jp}`;
  }
}
