import { InjectionToken, type Provider, type Type } from '@angular/core';
import type {
  FieldDefinition,
  JsonObject,
  ModelFactory,
  Plugin,
  Translator,
  Transport,
} from '@formwright/core/model';

/**
 * A component that extends one of the base widgets, a plain `ControlValueAccessor` component, or
 * a function that loads either.
 */
export type WidgetSource = Type<unknown> | (() => Promise<Type<unknown>>);

/** A widget for each pack, by its name, and a `default` for all others. */
export type WidgetLooks = Readonly<Record<string, WidgetSource>>;

/** What the designer says about a type of field. */
export interface TypeDescription {
  /** Its name in the palette. Default: the type, in words. */
  readonly label?: string;
  /** The properties that a new field starts with. */
  readonly initial?: JsonObject;
  /** Fields for the property panel. Each edits the property that its `key` names. */
  readonly properties?: readonly FieldDefinition[];
}

/** A plugin, with the widgets that only a browser needs. */
export interface BrowserPlugin extends Plugin {
  /** By the `type`, or the `widget`, that fields name. */
  readonly widgets?: Readonly<Record<string, WidgetSource | WidgetLooks>>;
  /** By the names in a field's `wrappers`. Each is a widget with `<fw-wrapped />` in its template. */
  readonly wrappers?: Readonly<Record<string, WidgetSource | WidgetLooks>>;
  /** Loads descriptions of the plugin's types, by type. Only the designer calls it. */
  readonly designer?: () => Promise<Readonly<Record<string, TypeDescription>>>;
}

/** Everything that draws forms in one UI kit. */
export interface Pack {
  /** The key of this pack in a field's `props`. */
  readonly name: string;
  readonly widgets: Readonly<Record<string, WidgetSource>>;
  /** Draws an `<fw-button>`, which it injects. */
  readonly button: Type<unknown>;
  /** Is drawn once in each form. Its styles, and any set-up that the kit needs, come with it. */
  readonly theme?: Type<unknown>;
  /** Draws an `<fw-shell>`, which it injects. Default: plain HTML. */
  readonly shell?: Type<unknown>;
  /** Draws an `<fw-help>`, which it injects. Default: plain HTML. */
  readonly help?: WidgetSource;
}

/** Settings for every form below the injector that has them. */
export interface FormwrightOptions {
  readonly translate?: Translator;
  /** Sends the requests that definitions ask for. Default: `fetch`. */
  readonly transport?: Transport;
  /** Origins besides the app's own that a definition's URLs may have. */
  readonly allowedOrigins?: readonly string[];
  /** Default `error`. With `placeholder`, the rest of the form works. */
  readonly unknownTypes?: 'error' | 'placeholder';
  /** Keeps every field of a large form in the page, rather than those near the screen. */
  readonly mountAll?: boolean;
  /** A form with more controls than this is large. Default: 200. */
  readonly largeAbove?: number;
  /** Follows a definition's `redirect`, given as an absolute URL. Default: a page load. */
  readonly navigate?: (url: string) => void;
}

/** Something to pass to `provideFormwright`. */
export interface FormwrightFeature {
  readonly providers: readonly Provider[];
}

/**
 * Maps type names to model factories, at every depth of every definition. Provide it with
 * `multi: true`. Factories run in an injection context, and may replace built-in types.
 *
 * @example
 * ```ts
 * { provide: FORM_MODEL_MAP, multi: true, useValue: { iban: (read) => new IbanModel(read) } }
 * ```
 */
export const FORM_MODEL_MAP = new InjectionToken<readonly Readonly<Record<string, ModelFactory>>[]>(
  'FORM_MODEL_MAP',
);

export const PACKS = new InjectionToken<readonly Pack[]>('Formwright packs');
export const PLUGINS = new InjectionToken<readonly BrowserPlugin[]>('Formwright plugins');
export const OPTIONS = new InjectionToken<readonly FormwrightOptions[]>('Formwright options');

function feature<T extends object>(
  token: InjectionToken<readonly T[]>,
  given: T | (() => T),
): FormwrightFeature {
  const useFactory = typeof given === 'function' ? given : () => given;
  return { providers: [{ provide: token, multi: true, useFactory }] };
}

/** Adds a plugin, such as a locale. A function that makes the plugin can `inject()` services. */
export function withPlugin(plugin: BrowserPlugin | (() => BrowserPlugin)): FormwrightFeature {
  return feature(PLUGINS, plugin);
}

/** Sets options. A function that makes them can `inject()` services. */
export function withOptions(
  options: FormwrightOptions | (() => FormwrightOptions),
): FormwrightFeature {
  return feature(OPTIONS, options);
}

/** Chooses a pack. Apps use a pack's own feature, such as `withMaterial()`, which calls this. */
export function withPack(pack: Pack): FormwrightFeature {
  return feature(PACKS, pack);
}
