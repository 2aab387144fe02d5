/** A request that a definition asks for: options, an upload or a submission. */
export interface TransportRequest {
  readonly method: string;
  /** Absolute, and of an allowed origin. It is relative only where no base URL is known. */
  readonly url: string;
  /** `FormData` when it carries files, and otherwise a value to send as JSON. */
  readonly body?: unknown;
  /** For a submission: its `idempotency-key`. */
  readonly headers?: Readonly<Record<string, string>>;
  readonly signal: AbortSignal;
  /** For an upload: takes the share that has been sent, from 0 to 1. */
  readonly progress?: (share: number) => void;
}

/** The answer to a {@link TransportRequest}, whatever its status. */
export interface TransportResponse {
  readonly status: number;
  /** Parsed, when it is JSON. */
  readonly body: unknown;
}

/** Sends a request. It rejects only when there is no answer at all. */
export type Transport = (request: TransportRequest) => Promise<TransportResponse>;

function toResponse(status: number, text: string): TransportResponse {
  try {
    return { status, body: JSON.parse(text) as unknown };
  } catch {
    return { status, body: text };
  }
}

/** `fetch` cannot tell how far an upload has got. */
const sendWithProgress: Transport = ({ method, url, body, signal, progress }) =>
  new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(method, url);
    request.setRequestHeader('accept', 'application/json');
    request.upload.onprogress = ({ loaded, total }) => total && progress?.(loaded / total);
    request.onload = () => resolve(toResponse(request.status, request.responseText));
    request.onerror = request.onabort = () => reject(new Error(`${url} did not answer.`));
    signal.addEventListener('abort', () => request.abort());
    request.send(body as FormData);
  });

export const defaultTransport: Transport = async (request) => {
  if (request.progress && typeof XMLHttpRequest !== 'undefined') return sendWithProgress(request);
  const { method, url, body, signal } = request;
  const json = body !== undefined && !(body instanceof FormData);
  const response = await fetch(url, {
    method,
    signal,
    headers: {
      accept: 'application/json',
      ...(json && { 'content-type': 'application/json' }),
      ...request.headers,
    },
    body: json ? JSON.stringify(body) : body,
  });
  return toResponse(response.status, await response.text());
};
