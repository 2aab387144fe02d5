import type { FieldSettings } from '../models/settings';
import type { EventActions, PartClasses, Span } from '../models/presentation';

/** Text that may hold `{{ expressions }}`, or such texts by locale. */
export type TextDefinition = string | Readonly<Record<string, string>>;

/** A rule in `validators`, with its details. */
export interface ValidatorDefinition {
  readonly type: string;
  /** The rule's limit or argument; for `expression`, the condition that has to hold. */
  readonly value?: unknown;
  readonly message?: TextDefinition;
  /** The rule applies only while this holds. */
  readonly when?: boolean | string;
  /** Puts the error on a child: one key, or a list of keys and indexes. */
  readonly path?: string | number | readonly (string | number)[];
  /** Expressions whose results a plugin's validator receives. */
  readonly params?: Readonly<Record<string, string>>;
}

/** One option: a scalar that is both value and label, or an object. */
export type OptionDefinition =
  | string
  | number
  | boolean
  | null
  | {
      readonly value?: unknown;
      readonly label?: TextDefinition;
      readonly disabled?: boolean;
      readonly group?: TextDefinition;
      readonly children?: readonly OptionDefinition[];
    };

/** Options that are loaded from a `url`, or from a plugin's `source`. */
export interface RemoteOptionsDefinition {
  readonly url?: string;
  readonly source?: string;
  /** Expressions. A change in their results loads the options again. */
  readonly params?: Readonly<Record<string, string>>;
  /** Where the list is in the answer, with dots between keys. */
  readonly itemsPath?: string;
  readonly valueKey?: string;
  readonly labelKey?: string;
}

/** What every field can have. */
export interface BaseDefinition extends Partial<FieldSettings> {
  /** The one property that holds the field's value. A dot is part of the name. */
  readonly key?: string;
  /** Another registered look for the field. */
  readonly widget?: string;
  /** Registered wrappers to put around the field, outermost first. */
  readonly wrappers?: readonly string[];
  readonly label?: TextDefinition;
  readonly hint?: TextDefinition;
  /** Shown in a tooltip. */
  readonly help?: TextDefinition;
  /** Columns of 12, or columns from each width of the form upwards. */
  readonly span?: number | Span;
  readonly classes?: PartClasses;
  /** Inputs for the kit's component, by pack. */
  readonly props?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  /** The named action that each event runs. */
  readonly on?: EventActions;
  readonly visible?: boolean | string;
  readonly disabled?: boolean | string;
  readonly readonly?: boolean | string;
  /** Properties that replace the field's own while the app has chosen that mode. */
  readonly modes?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  /** Kept for the app, and never read. */
  readonly meta?: unknown;
}

/** What a field that holds a value can have. */
export interface DataDefinition extends BaseDefinition {
  /** Rules that widgets show and follow, but that are left to a validator to check. */
  readonly unchecked?: Pick<
    DataDefinition,
    | 'required'
    | 'requiredTrue'
    | 'minLength'
    | 'maxLength'
    | 'min'
    | 'max'
    | 'pattern'
    | 'minItems'
    | 'maxItems'
  >;
  /** Used when no value is supplied. */
  readonly default?: unknown;
  /** A JSON Pointer to the field's place in an application model. */
  readonly pointer?: string;
  readonly required?: boolean | string;
  readonly requiredTrue?: boolean | string;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly min?: number | string;
  readonly max?: number | string;
  /** A regular expression that the whole text has to match. */
  readonly pattern?: string;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly validators?: readonly (string | ValidatorDefinition)[];
  /** Messages by the name of the rule. They can use `$label` and `$limit`. */
  readonly messages?: Readonly<Record<string, TextDefinition>>;
}

/** What a field without fields inside can have. */
export interface ControlDefinition extends DataDefinition {
  readonly placeholder?: TextDefinition;
  readonly prefix?: TextDefinition;
  readonly suffix?: TextDefinition;
  /** The browser's autofill token, such as `given-name`. */
  readonly autocomplete?: string;
  /** An expression that gives the value. It makes the field read-only. */
  readonly computed?: string;
}

/** What a field with options can have. */
export interface ChoiceDefinition extends ControlDefinition {
  readonly options?: readonly OptionDefinition[] | RemoteOptionsDefinition;
  /** The property by which object values are matched. */
  readonly compareKey?: string;
}

/** What a field that repeats an item can have. */
export interface CollectionDefinition extends DataDefinition {
  /** The field that each row is made from. It needs no key. */
  readonly item: FieldDefinition;
  /** The label of the button that adds a row. */
  readonly addLabel?: TextDefinition;
  /** In place of a key: the field holds what its group has no other field for. */
  readonly rest?: boolean;
}

/** What a section, tabs or steps can have. */
export interface LayoutDefinition extends BaseDefinition {
  readonly fields: readonly FieldDefinition[];
  /** Whether a collapsible section starts closed. */
  readonly collapsed?: boolean;
}

/** What a field that only shows something can have. */
export interface StaticDefinition extends BaseDefinition {
  readonly text?: TextDefinition;
}

/**
 * The properties of each type of field. A plugin adds its own by augmenting this interface; the
 * type of its `default` is then the type of its value.
 */
export interface FieldTypes {
  text: ControlDefinition;
  email: ControlDefinition;
  password: ControlDefinition;
  tel: ControlDefinition;
  url: ControlDefinition;
  color: ControlDefinition;
  textarea: ControlDefinition & { readonly rows?: number };
  autocomplete: ChoiceDefinition;
  mention: ChoiceDefinition;
  number: ControlDefinition & { readonly step?: number };
  integer: FieldTypes['number'];
  slider: FieldTypes['number'];
  rate: FieldTypes['number'];
  checkbox: ControlDefinition;
  switch: ControlDefinition;
  select: ChoiceDefinition;
  radio: ChoiceDefinition;
  segmented: ChoiceDefinition;
  'tree-select': ChoiceDefinition;
  multiselect: ChoiceDefinition;
  'checkbox-group': ChoiceDefinition;
  chips: ChoiceDefinition;
  transfer: ChoiceDefinition;
  cascader: ChoiceDefinition;
  tags: ChoiceDefinition;
  date: ControlDefinition;
  time: ControlDefinition & {
    /** Whether the value carries its zone. */
    readonly offset?: boolean;
    /** Whether what is entered always has seconds. */
    readonly seconds?: boolean;
  };
  datetime: FieldTypes['time'];
  'date-range': ControlDefinition;
  file: ControlDefinition & {
    /** Extensions and media types, separated by commas. */
    readonly accept?: string;
    readonly multiple?: boolean;
    /** In bytes. */
    readonly maxSize?: number;
    /** Sends each file at once, and holds the reply in its place. */
    readonly upload?: { readonly url: string };
  };
  hidden: ControlDefinition;
  json: ControlDefinition;
  group: DataDefinition & {
    readonly fields: readonly FieldDefinition[];
    /** Leaves the group out, and unvalidated, while nothing in it is filled in. */
    readonly optional?: boolean;
    /** Makes the value a list, with a place for each field in order. */
    readonly tuple?: boolean;
  };
  array: CollectionDefinition & {
    /** The property by which a submitted row finds its stored counterpart. */
    readonly rowKey?: string;
  };
  map: CollectionDefinition;
  variant: DataDefinition & {
    readonly cases: readonly FieldDefinition[] | Readonly<Record<string, FieldDefinition>>;
    /** The property of the value that names the chosen case. */
    readonly discriminator?: string;
    /** In place of a key: the chosen case holds what the group has no other field for. */
    readonly rest?: boolean;
  };
  ref: ChoiceDefinition & {
    /** A name in the form's `definitions`. The ref's other properties replace the target's. */
    readonly ref: string;
    readonly optional?: boolean;
  };
  section: LayoutDefinition;
  tabs: LayoutDefinition;
  steps: LayoutDefinition;
  note: StaticDefinition;
  divider: StaticDefinition;
  button: StaticDefinition & {
    /** The named action that a click runs. */
    readonly action?: string;
  };
  template: ControlDefinition & {
    /** The name of the host's `fwTemplate`. Default: the key. */
    readonly name?: string;
  };
}

/** One field of a definition. */
export type FieldDefinition = {
  [K in keyof FieldTypes]: { readonly type: K } & FieldTypes[K];
}[keyof FieldTypes];

/** What follows a submission. */
export interface FollowUpDefinition {
  readonly message?: TextDefinition;
  readonly redirect?: string;
}

/** A form in format 1. */
export interface FormDefinition extends Partial<FieldSettings> {
  readonly $schema?: string;
  /** The version of the format. */
  readonly formwright?: 1;
  readonly id?: string | number;
  readonly title?: TextDefinition;
  readonly description?: TextDefinition;
  readonly fields: readonly FieldDefinition[];
  readonly validators?: readonly (string | ValidatorDefinition)[];
  readonly messages?: Readonly<Record<string, TextDefinition>>;
  /** Named fields for `ref`. */
  readonly definitions?: Readonly<Record<string, FieldDefinition>>;
  /** The key of the one field whose value is the whole value. */
  readonly root?: string;
  readonly submit?: {
    readonly url?: string;
    readonly method?: 'POST' | 'PUT' | 'PATCH';
    readonly label?: TextDefinition;
    readonly success?: FollowUpDefinition;
    readonly failure?: FollowUpDefinition;
  };
  /** Kept for the app, and never read. */
  readonly meta?: unknown;
}
