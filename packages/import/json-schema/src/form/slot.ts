import type { Path } from '@formwright/core/model';
import type { Json } from '../../../dialect';
import type { Formula } from './conditions';
import type { Clause } from './members';
import type { Shape } from './shape';

/** The UI hints for one place, when they are given apart from the schema. */
export interface Apart {
  readonly json: Json;
  readonly path: Path;
}

/** A place in the value for which a field is wanted. */
export interface Slot {
  readonly shape: Shape;
  /** The property's name. Rows and cases have none. */
  readonly key?: string;
  readonly required: Formula;
  readonly apart?: Apart | undefined;
  /** What the object around says of this one under conditions. */
  readonly clauses?: readonly Clause[];
  /** The keys that the group around has fields for, if this is its rest. */
  readonly taken?: readonly string[];
  /** Whether this is one of a variant's cases. */
  readonly isCase?: boolean;
}

/** Makes the fields inside a container. */
export interface Maker {
  /** Gives nothing for a place that can hold no value. */
  field(slot: Slot): Json | undefined;
  note(path: Path, what: string, remedy: string): void;
}
