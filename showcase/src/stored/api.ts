import { Injectable, signal } from '@angular/core';
import type { JsonObject } from '@formwright/core/model';

export interface StoredForm {
  readonly definition: JsonObject;
  readonly version: number;
}

/** A refusal in the server's words, or with status 0 the lack of any answer. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export const formUrl = (id: string): string => `/api/forms/${encodeURIComponent(id)}`;

@Injectable({ providedIn: 'root' })
export class Api {
  /** Only in memory, so that it is gone with the page. */
  readonly token = signal('');

  async get(url: string): Promise<Response> {
    const headers: HeadersInit = this.token() ? { authorization: `Bearer ${this.token()}` } : {};
    const response = await fetch(url, { headers }).catch(() => {
      throw new ApiError(0, 'The server does not answer.');
    });
    if (response.ok) return response;
    const body = (await response.json().catch(() => ({}))) as { errors?: { message: string }[] };
    const otherwise = `The server answered with status ${response.status}.`;
    throw new ApiError(response.status, body.errors?.[0]?.message ?? otherwise);
  }

  async json<T>(url: string): Promise<T> {
    return (await (await this.get(url)).json()) as T;
  }

  /** Without `version`, the newest. */
  async form(id: string, version?: number): Promise<StoredForm> {
    const response = await this.get(formUrl(id) + (version ? `?version=${version}` : ''));
    const json = (await response.json()) as JsonObject;
    return {
      definition: Array.isArray(json) ? { fields: json } : json,
      version: Number(/\d+/.exec(response.headers.get('etag') ?? '')),
    };
  }
}
