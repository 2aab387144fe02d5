/** Ends a request with a status and a message for whoever sent it. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly type: string,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }

  /** In the shape of a form's errors, so that `<fw-form>` shows it. */
  toJSON(): object {
    return { errors: [{ path: [], type: this.type, message: this.message }] };
  }
}
