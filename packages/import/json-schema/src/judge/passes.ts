import { validate, type Schema as LibrarySchema } from '@cfworker/json-schema';
import type { Schema } from '../schema/keywords';
import type { NormalSchema } from '../schema/normalise';

type Result = ReturnType<typeof validate>;

/** The validator library's verdict on a value, under one part of a schema. */
export function verdict(
  whole: NormalSchema,
  part: Schema,
  value: unknown,
  stopEarly = true,
): Result {
  const targets = whole.targets as Record<string, LibrarySchema | boolean>;
  return validate(value, part as LibrarySchema, '2020-12', targets, stopEarly);
}

export function passes(whole: NormalSchema, part: Schema, value: unknown): boolean {
  return verdict(whole, part, value).valid;
}
