import {
  ControlModel,
  type ControlDefinition,
  type JsonObject,
  type ModelReader,
  type Plugin,
} from '@formwright/core/model';
import { MESSAGES } from './messages';

/** A drawing, as a PNG data URL, or a name that was typed in its place. */
export type Signature = { readonly image: string } | { readonly name: string };

/** The JSON of a `signature` field. */
export interface SignatureDefinition extends ControlDefinition {
  /** Of the drawing area, in pixels. Default 160. */
  readonly height?: number;
  /** A CSS colour for the ink, which is drawn on white. Default black. */
  readonly penColor?: string;
  readonly default?: Signature;
}

declare module '@formwright/core/model' {
  interface FieldTypes {
    signature: SignatureDefinition;
  }
}

const LONGEST_NAME = 200;
const LONGEST_IMAGE = 1_000_000;
/** The prefix, and the eight bytes that every PNG starts with. */
const PNG = 'data:image/png;base64,iVBORw0KGg';

/** A field that holds a {@link Signature}. */
export class SignatureModel extends ControlModel {
  readonly height: number;
  readonly penColor: string;
  override readonly typeMessage: string = 'signature';

  constructor(read: ModelReader) {
    super(read);
    this.height = read.number('height') ?? 160;
    this.penColor = read.string('penColor') ?? 'black';
    if (this.height < 40 || this.height > 1000) {
      read.problem('height', `"height" cannot be ${this.height}.`, 'Use 40 to 1000 pixels.');
    }
  }

  /** Only a PNG passes, so that a stored signature is safe to show in an `<img>`. */
  override accepts(value: unknown): value is Signature {
    const entries = typeof value === 'object' && value !== null ? Object.entries(value) : [];
    const [kind, text] = entries.length === 1 ? (entries[0] as [string, unknown]) : [];
    if (typeof text !== 'string') return false;
    if (kind === 'name') return text.trim() !== '' && text.length <= LONGEST_NAME;
    const isPng = text.startsWith(PNG) && !/[^\w+/=]/.test(text.slice(PNG.length));
    return kind === 'image' && isPng && text.length <= LONGEST_IMAGE;
  }

  override jsonSchema(): JsonObject {
    const only = (key: string, pattern: string, maxLength: number): JsonObject => ({
      type: 'object',
      properties: { [key]: { type: 'string', pattern, maxLength } },
      required: [key],
      additionalProperties: false,
    });
    return {
      anyOf: [only('image', `^${PNG}[\\w+/=]*$`, LONGEST_IMAGE), only('name', '\\S', LONGEST_NAME)],
    };
  }
}

/** The `signature` type without its widget, for `parseForm` on a server. */
export const signaturePlugin: Plugin = {
  name: 'signature',
  models: { signature: (read) => new SignatureModel(read) },
  messages: MESSAGES,
};
