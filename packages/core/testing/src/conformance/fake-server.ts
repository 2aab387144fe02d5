import type { Transport, TransportRequest } from '@formwright/core/model';

/** A transport whose requests stay open until a check answers them. Nothing is sent anywhere. */
export class FakeServer {
  readonly requests: TransportRequest[] = [];
  private reply: ((status: number, body: unknown) => void) | undefined;

  readonly transport: Transport = (request) =>
    new Promise((resolve) => {
      this.requests.push(request);
      this.reply = (status, body) => resolve({ status, body });
    });

  /** Answers the newest request. */
  answer(body: unknown, status = 200): void {
    this.reply?.(status, body);
  }
}
