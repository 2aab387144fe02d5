import { HttpClient, HttpErrorResponse, HttpEventType } from '@angular/common/http';
import { inject } from '@angular/core';
import type { Transport } from '@formwright/core/model';
import { withOptions, type FormwrightFeature } from './features';

/** Sends options requests, uploads and submissions through `HttpClient` and its interceptors. */
export function withHttpClient(): FormwrightFeature {
  return withOptions(() => ({ transport: httpTransport(inject(HttpClient)) }));
}

function httpTransport(http: HttpClient): Transport {
  return ({ method, url, body, headers, signal, progress }) =>
    new Promise((resolve, reject) => {
      const json = body !== undefined && !(body instanceof FormData);
      // HttpClient adds its XSRF header to relative URLs, and interceptors match on them.
      const origin = `${globalThis.location?.origin}/`;
      const local = url.startsWith(origin) && url[origin.length] !== '/';
      const subscription = http
        .request(method, local ? url.slice(origin.length - 1) : url, {
          body: json ? JSON.stringify(body) : body,
          headers: { ...(json && { 'Content-Type': 'application/json' }), ...headers },
          observe: 'events',
          reportProgress: progress !== undefined,
        })
        .subscribe({
          next: (event) => {
            if (event.type === HttpEventType.Response) resolve(event);
            if (event.type === HttpEventType.UploadProgress && event.total) {
              progress?.(event.loaded / event.total);
            }
          },
          error: (error: unknown) => {
            const answered = error instanceof HttpErrorResponse && error.status > 0;
            if (answered) resolve({ status: error.status, body: error.error });
            else reject(error);
          },
        });
      signal.addEventListener('abort', () => {
        subscription.unsubscribe();
        reject(signal.reason);
      });
    });
}
