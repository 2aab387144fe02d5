import type { Expression } from '../expression/expression';
import type { Template } from '../expression/template';
import { isEmpty, isList, type JsonObject } from '../json/json';
import {
  defaultTransport,
  type Transport,
  type TransportRequest,
  type TransportResponse,
} from './transport';

/** Stands in for the base where there is no page. The domain is reserved and never resolves. */
const NO_BASE = 'https://no-base.invalid';

function asText(value: unknown): string {
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/**
 * Fills a URL's `{{ expressions }}` with encoded values. `complete` is false if one in the path is
 * empty, as the URL would then name something else.
 */
export function fillUrl(
  template: Template,
  evaluate: (expression: Expression) => unknown,
): { url: string; complete: boolean } {
  let complete = true;
  const url = template.reduce<string>((before, part) => {
    if (typeof part === 'string') return before + part;
    const value = evaluate(part);
    const text = isEmpty(value) ? '' : asText(value).replace(/\p{Surrogate}/gu, '\uFFFD');
    // Dots cannot be encoded: the URL parser would still read them as a step up the path.
    if (/[?#]/.test(before) || !/^\.{0,2}$/.test(text)) return before + encodeURIComponent(text);
    complete = false;
    return before;
  }, '');
  return { url, complete };
}

/** Like `fillUrl`, where there is nothing else to do about an incomplete URL than to fail. */
export function wholeUrl(
  template: Template,
  evaluate: (expression: Expression) => unknown,
): string {
  const { url, complete } = fillUrl(template, evaluate);
  if (complete) return url;
  throw new Error(`A value that belongs in the path of ${url} is empty. Make its field required.`);
}

/** The only way from a definition to the network. */
export class Network {
  constructor(
    private readonly options: {
      readonly transport?: Transport;
      readonly baseUrl?: string;
      readonly allowedOrigins?: readonly string[];
    },
  ) {}

  /** Makes a URL absolute, or throws when its origin is not allowed. */
  resolve(url: string, query: JsonObject = {}): string {
    const page = (globalThis as { location?: { href: string } }).location?.href;
    const base = [this.options.baseUrl, page].find((it) => it && /^https?:/.test(it)) ?? NO_BASE;
    const target = new URL(url, base);
    const allowed = [base, ...(this.options.allowedOrigins ?? [])].map((it) => new URL(it).origin);
    if (!/^https?:$/.test(target.protocol) || !allowed.includes(target.origin)) {
      throw new Error(
        `The form may not use ${url}: its origin is not the app's own. ` +
          `Add "${target.origin}" to allowedOrigins if you trust it.`,
      );
    }
    for (const [name, value] of Object.entries(query)) {
      for (const item of isList(value) ? value : [value]) {
        if (!isEmpty(item)) target.searchParams.append(name, asText(item));
      }
    }
    if (target.origin !== NO_BASE) return target.href;
    // A path that starts with two slashes would be read as another host.
    return target.href.slice(NO_BASE.length).replace(/^\/+/, '/');
  }

  /** Whether a URL has the app's own origin, rather than another allowed one. */
  isOwn(url: string): boolean {
    const [target, own] = [url, '/'].map((it) => new URL(this.resolve(it), NO_BASE).origin);
    return target === own;
  }

  async send(request: TransportRequest, query?: JsonObject): Promise<TransportResponse> {
    const url = this.resolve(request.url, query);
    return (this.options.transport ?? defaultTransport)({ ...request, url });
  }

  /** Like `send`, but gives only the body, and treats a status other than 2xx as a failure. */
  async body(request: TransportRequest, query?: JsonObject): Promise<unknown> {
    const response = await this.send(request, query);
    if (succeeded(response)) return response.body;
    throw new Error(`${request.method} ${request.url} answered with status ${response.status}.`);
  }
}

export function succeeded({ status }: TransportResponse): boolean {
  return status >= 200 && status < 300;
}
