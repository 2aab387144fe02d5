import {
  computed,
  ErrorHandler,
  inject,
  Injectable,
  Injector,
  LOCALE_ID,
  PendingTasks,
  runInInjectionContext,
  signal,
  untracked,
  type Signal,
} from '@angular/core';
import { injectSetup, WidgetRegistry, type TypeDescription } from '@formwright/core';
import {
  createForm,
  DefinitionError,
  parseForm,
  type Form,
  type FormModel,
  type FormOptions,
  type JsonObject,
  type Plugin,
  type Problem,
} from '@formwright/core/model';
import { clone } from '../document/json';
import { keyFrom } from '../document/keys';
import { BUILT_IN_TRAITS, holdsData, kindOf, type TraitsByType } from '../document/traits';
import { injectWords } from '../state/words';
import { BUILT_IN_TYPES, type TypeEntry } from './built-in-types';
import { inWords, probe } from './probe';

const CONTENTS: Readonly<Record<string, JsonObject>> = {
  group: { fields: [] },
  layout: { fields: [] },
  array: { item: { type: 'group', fields: [] } },
  map: { item: { type: 'text' } },
};

/** What the app has registered: its types, and all else that a definition can name. */
@Injectable()
export class Catalog {
  readonly setup = injectSetup();
  readonly t = injectWords();
  private readonly locale = inject(LOCALE_ID);
  private readonly injector = inject(Injector);
  private readonly registry = inject(WidgetRegistry);
  private readonly descriptions = signal<ReadonlyMap<string, TypeDescription>>(new Map());
  private readonly custom = new Map(
    this.setup.plugins
      .flatMap((plugin) => Object.entries(plugin.models ?? {}))
      .map(([type, factory]) => [
        type,
        probe(type, (read) => runInInjectionContext(this.injector, () => factory(read))),
      ]),
  );

  readonly traits: TraitsByType = new Map([...BUILT_IN_TRAITS, ...this.custom]);

  private readonly entries = computed(() => {
    const all = new Map(BUILT_IN_TYPES.map((entry) => [entry.type, entry]));
    for (const [type, { properties }] of this.custom) {
      if (!all.has(type)) all.set(type, { ...plainEntry(type), properties });
    }
    for (const [type, description] of this.descriptions()) {
      if (all.has(type)) all.set(type, { ...all.get(type)!, ...description });
    }
    return new Map([...all].map(([type, it]) => [type, { ...it, label: this.t(it.label) }]));
  });

  /** The types that can be drawn. A container without a widget is drawn like the one it extends. */
  readonly offered: Signal<readonly TypeEntry[]> = computed(() =>
    [...this.entries().values()].filter(({ type }) => {
      const kind = this.traits.get(type)?.kind;
      return this.registry.get(type) || (kind !== 'control' && kind !== 'static');
    }),
  );

  constructor() {
    const errors = inject(ErrorHandler);
    const loading = this.setup.plugins.map(async (plugin) => {
      try {
        return Object.entries((await plugin.designer?.()) ?? {});
      } catch (error) {
        errors.handleError(error);
        return [];
      }
    });
    inject(PendingTasks).run(async () =>
      this.descriptions.set(new Map((await Promise.all(loading)).flat())),
    );
  }

  entry(type: string): TypeEntry {
    return this.entries().get(type) ?? plainEntry(type);
  }

  /** The names that plugins add. */
  names(
    part: 'validators' | 'functions' | 'optionSources' | 'actions' | 'widgets' | 'wrappers',
  ): string[] {
    return [...new Set(this.setup.plugins.flatMap((plugin) => Object.keys(plugin[part] ?? {})))];
  }

  /** The JSON of a new field. */
  create(type: string): JsonObject {
    const { label, initial } = this.entry(type);
    const kind = kindOf({ type }, this.traits);
    const key = holdsData(kind) || type === 'ref' ? keyFrom(label) || 'field' : undefined;
    const steps = this.setup.plugins.filter((it) => it.models?.[type]).at(-1)?.migrations?.[type];
    return clone({
      type,
      version: steps && steps.length + 1,
      key,
      label,
      ...CONTENTS[kind],
      ...(typeof initial === 'function' ? initial(this.t) : initial),
    });
  }

  /** What `<fw-form>` would find wrong with a definition. */
  problems(definition: unknown): readonly Problem[] {
    try {
      return this.parse(definition).warnings;
    } catch (error) {
      if (error instanceof DefinitionError) return error.problems;
      throw error;
    }
  }

  /** A form that holds one field, or nothing if that has errors. */
  loneForm(definition: JsonObject, options: FormOptions<unknown>, own?: Plugin): Form | undefined {
    try {
      const [{ translate }, locale] = [this.setup.options, this.locale];
      return untracked(() =>
        createForm(this.parse(definition, own), { translate, locale, ...options }),
      );
    } catch (error) {
      if (error instanceof DefinitionError) return undefined;
      throw error;
    }
  }

  private parse(definition: unknown, own: Plugin = {}): FormModel {
    const { plugins, options } = this.setup;
    return runInInjectionContext(this.injector, () =>
      parseForm(definition, { plugins: [...plugins, own], unknownTypes: options.unknownTypes }),
    );
  }
}

function plainEntry(type: string): TypeEntry {
  return { type, label: inWords(type) || 'Field', glyph: 'plugin', group: 'From this app' };
}
