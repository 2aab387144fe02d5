/**
 * Text that a widget could not read as a value, such as `2e` for a number. Given to `input`, it
 * stays on screen, is in the value as plain text, and is a `type` error.
 */
export class UnreadText {
  constructor(readonly text: string) {}
}
