import { Injectable, signal } from '@angular/core';

export interface StoredForm {
  readonly id: string;
  readonly title?: unknown;
}

export interface Version {
  readonly version: number;
  readonly createdAt: string;
}

/** An answer of the server other than yes. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** The forms on the showcase's server. */
@Injectable()
export class FormStore {
  /** The admin token, for a server that has one. */
  readonly token = signal('');

  async list(): Promise<StoredForm[]> {
    return (await this.request('')).json();
  }

  async versions(id: string): Promise<Version[]> {
    return (await this.request(`/${encodeURIComponent(id)}/versions`)).json();
  }

  async read(id: string, version?: number): Promise<{ definition: unknown; version: number }> {
    const response = await this.request(
      `/${encodeURIComponent(id)}${version ? `?version=${version}` : ''}`,
    );
    return {
      definition: await response.json(),
      version: Number(response.headers.get('etag')?.replace(/\D/g, '')),
    };
  }

  /** Stores a new version on top of `base`, or without it a new form. Gives its number. */
  async write(id: string, definition: unknown, base?: number): Promise<number> {
    const response = await this.request(`/${encodeURIComponent(id)}`, {
      method: 'PUT',
      headers: { 'content-type': 'application/json', ...(base && { 'if-match': `"${base}"` }) },
      body: JSON.stringify(definition),
    });
    return ((await response.json()) as Version).version;
  }

  private async request(path: string, init: RequestInit = {}): Promise<Response> {
    const headers = {
      ...init.headers,
      ...(this.token() && { authorization: `Bearer ${this.token()}` }),
    };
    const response = await fetch(`/api/forms${path}`, {
      ...init,
      headers,
      cache: 'no-store',
    }).catch(() => {
      throw new Refusal(0, 'The server cannot be reached. Try again in a moment.');
    });
    if (response.ok) return response;
    const { problems, errors } = (await response.json().catch(() => ({}))) as Record<
      string,
      { message: string }[] | undefined
    >;
    const reason =
      (problems ?? errors)?.[0]?.message ?? `The server answered with status ${response.status}.`;
    throw new Refusal(response.status, reason);
  }
}
