import type { EnvironmentProviders, Provider } from '@angular/core';
import { builtInCases, type WidgetCase } from './cases';
import { CHOICE_CHECKS } from './choice-checks';
import { otherChecks } from './container-checks';
import { controlChecks } from './control-checks';
import { Stage, type Checks } from './stage';
import { STRUCTURE_CHECKS } from './structure-checks';
import { TYPING_CHECKS } from './typing-checks';

/** What to check. */
export interface ConformanceOptions {
  /** `provideFormwright` with a pack, and with the plugin under test, if any. */
  readonly providers: readonly (Provider | EnvironmentProviders)[];
  /** A plugin's widgets. Without this, the whole pack is checked: every built-in type. */
  readonly cases?: readonly WidgetCase[];
}

/** A check that a widget did not pass. */
export interface ConformanceFailure {
  readonly widget: string;
  readonly check: string;
  readonly message: string;
}

// Jasmine, Jest and Vitest with globals all have these.
declare function describe(title: string, define: () => void): void;
declare function it(title: string, run: () => Promise<void>): void;
declare function expect(actual: unknown): { toBeUndefined(): void };

function groups({ cases }: ConformanceOptions): [string, Checks][] {
  const controls = (cases ?? builtInCases()).map((each): [string, Checks] => [
    String(each.field['widget'] ?? each.field['type']),
    controlChecks(each),
  ]);
  if (cases) return controls;
  const behaviours = { typing: TYPING_CHECKS, choices: CHOICE_CHECKS, structure: STRUCTURE_CHECKS };
  return [...controls, ...Object.entries({ ...otherChecks(), ...behaviours })];
}

async function faultOf(
  check: Checks[string],
  options: ConformanceOptions,
): Promise<string | undefined> {
  const stage = new Stage(options.providers);
  try {
    await check(stage).finally(() => stage.end());
    return undefined;
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
}

/**
 * Declares the tests that every widget has to pass. It needs a real browser and `TestBed`.
 *
 * @example
 * ```ts
 * describeConformance('iban', {
 *   providers: [provideFormwright(withNative(), withPlugin(iban))],
 *   cases: [{ field: { type: 'iban' }, value: 'DE89', answer: 'DE89' }],
 * });
 * ```
 */
export function describeConformance(title: string, options: ConformanceOptions): void {
  for (const [widget, checks] of groups(options)) {
    describe(`${title} ${widget}`, () => {
      for (const [name, check] of Object.entries(checks)) {
        it(name, async () => expect(await faultOf(check, options)).toBeUndefined());
      }
    });
  }
}

/** Runs the same checks inside one test, and gives those that failed. */
export async function checkConformance(options: ConformanceOptions): Promise<ConformanceFailure[]> {
  const failures: ConformanceFailure[] = [];
  for (const [widget, checks] of groups(options)) {
    for (const [name, check] of Object.entries(checks)) {
      const message = await faultOf(check, options);
      if (message !== undefined) failures.push({ widget, check: name, message });
    }
  }
  return failures;
}
