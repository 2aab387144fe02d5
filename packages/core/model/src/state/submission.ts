import { signal } from '@angular/core';
import { isList, isObject, type Path } from '../json/json';
import { isFile } from '../models/file-model';
import type { SubmitFollowUp } from '../models/form-model';
import { succeeded, wholeUrl } from '../remote/network';
import type { TransportResponse } from '../remote/transport';
import { focusInvalid } from './locate';
import type { RootState } from './root-state';
import { errorsIn, placeErrors } from './server-errors';

/** How a submission ended. */
export interface SubmitResult<T = unknown> {
  /** `invalid`: nothing was sent. `failed`: the request, the server or the handler refused. */
  readonly status: 'submitted' | 'invalid' | 'failed';
  readonly value: T;
  /** The body of the server's answer, or what the handler gave. */
  readonly response?: unknown;
  /** Why it failed. */
  readonly error?: unknown;
  /** Where the definition wants to go next. Its origin has been checked. */
  readonly redirect?: string;
}

/** Validates, sends and reports, one submission at a time. */
export class Submission {
  readonly running = signal<Promise<SubmitResult> | undefined>(undefined);
  readonly last = signal<SubmitResult | undefined>(undefined);
  readonly key = signal<string | undefined>(undefined);
  private readonly controller = new AbortController();

  constructor(private readonly root: RootState) {}

  start(handler?: (value: never) => unknown): Promise<SubmitResult> {
    return this.root.env.change('load', () => {
      const running =
        this.running() ??
        this.run(handler)
          .then((result) => (this.last.set(result), result))
          .finally(() => this.running.set(undefined));
      this.running.set(running);
      return running;
    });
  }

  /** The definition's message about the last submission, in the current locale. */
  message(): string {
    const { root } = this;
    const { success, failure } = root.base.submit;
    const status = this.last()?.status;
    if (status === 'submitted') return root.text(success.message);
    if (status !== 'failed') return '';
    return root.text(failure.message) || root.message('submitFailed');
  }

  abort(): void {
    this.controller.abort();
  }

  private async run(handler?: (value: never) => unknown): Promise<SubmitResult> {
    const { root } = this;
    const { env } = root;
    // Out of the caller's change, so that what follows counts as the user's edits.
    await Promise.resolve();
    this.last.set(undefined);
    env.serverErrors.set(new Map());
    root.commit();
    root.retry();
    root.setTouched();
    await env.settled();

    const value = root.value();
    if (focusInvalid(root) || env.disabled() || this.controller.signal.aborted) {
      return { status: 'invalid', value };
    }
    const { success, failure } = root.base.submit;
    let response: unknown;
    try {
      const answer = await this.post(value);
      response = answer?.body;
      // After any other answer, or none, an earlier try may have been stored.
      if (answer && (succeeded(answer) || answer.status === 422)) this.key.set(undefined);
      if (answer && !succeeded(answer)) {
        env.serverErrors.set(placeErrors(root, errorsIn(response)));
        throw new Error(`The server answered with status ${answer.status}.`);
      }
      response = (await handler?.(value as never)) ?? response;
    } catch (error) {
      const refused = focusInvalid(root);
      // Leaving the page would throw away the input that the user is being asked to correct.
      return { status: 'failed', value, response, error, ...(refused ? {} : this.follow(failure)) };
    }
    return { status: 'submitted', value, response, ...this.follow(success) };
  }

  private post(value: unknown): Promise<TransportResponse> | undefined {
    const { root } = this;
    const { url, method } = root.base.submit;
    if (!url) return undefined;
    const address = wholeUrl(url, (expression) => root.evaluate(expression));
    const { signal: abort } = this.controller;
    const { network } = root.env;
    // Another origin would have to allow the header.
    const headers = network.isOwn(address) ? { 'idempotency-key': this.takeKey() } : undefined;
    return network.send({ method, url: address, body: toBody(value), headers, signal: abort });
  }

  private takeKey(): string {
    // `randomUUID` is missing on pages without HTTPS.
    const key = this.key() ?? crypto.getRandomValues(new Uint32Array(4)).join('-');
    this.key.set(key);
    return key;
  }

  private follow({ redirect }: SubmitFollowUp): Pick<SubmitResult, 'redirect' | 'error'> {
    const { root } = this;
    if (!redirect) return {};
    try {
      const url = wholeUrl(redirect, (expression) => root.evaluate(expression));
      return { redirect: root.env.network.resolve(url) };
    } catch (error) {
      return { error };
    }
  }
}

/** JSON cannot hold files. With any, the body is multipart: `value`, and a part for each file. */
function toBody(value: unknown): unknown {
  const files: [Path, File][] = [];
  const strip = (part: unknown, path: Path): unknown => {
    if (isFile(part)) return files.push([path, part]) && null;
    if (isList(part)) return part.map((item, index) => strip(item, [...path, index]));
    if (!isObject(part)) return part;
    const entries = Object.entries(part).map(([key, item]) => [key, strip(item, [...path, key])]);
    return Object.fromEntries(entries);
  };
  const json = strip(value ?? null, []);
  if (!files.length) return json;
  const body = new FormData();
  body.append('value', JSON.stringify(json));
  const escape = (step: string | number): string =>
    `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`;
  for (const [path, file] of files) body.append(path.map(escape).join(''), file);
  return body;
}
