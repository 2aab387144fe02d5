import type { DeepPartial } from '../definition/form-value';
import type { Translator } from '../messages/messages';
import type { Transport } from '../remote/transport';

/** What a form is told besides its definition. */
export interface FormOptions<T> {
  /** The starting value. Fields that it does not mention take their `default`. */
  readonly value?: DeepPartial<T> | null;
  /** Whatever expressions should see as `$context`. */
  readonly context?: unknown;
  /** Picks among each field's `modes`, and is `$mode` in expressions. */
  readonly mode?: string;
  /** A BCP 47 tag. Default `en`. */
  readonly locale?: string;
  readonly translate?: Translator;
  /** Sends the requests that a definition asks for. Default: `fetch`. */
  readonly transport?: Transport;
  /** What relative URLs start from. Its origin is the allowed one. Default: the page's URL. */
  readonly baseUrl?: string;
  /** Other origins that a definition's URLs may have, such as `https://api.example.com`. */
  readonly allowedOrigins?: readonly string[];
}
