interface NodeVm {
  createContext(globals: object): object;
  Script: new (code: string) => {
    runInContext(context: object, options: { timeout: number }): unknown;
  };
}

type Limiter = (timeout: number, work: () => unknown) => unknown;
let limiter: Limiter | undefined;

/**
 * Runs work that could take for ever, such as matching a pattern from a definition. In Node it
 * throws once the time is up. Browsers have no means to interrupt it, and set no limit.
 */
export function withinTime<T>(milliseconds: number, work: () => T): T {
  return (limiter ??= createLimiter())(Math.ceil(milliseconds), work) as T;
}

/** Only a script can have a timeout. This one is a fixed call; no text from outside becomes code. */
function createLimiter(): Limiter {
  const runtime = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  const vm = runtime.process?.getBuiltinModule?.('node:vm') as NodeVm | undefined;
  if (!vm) return (_, work) => work();
  const globals: { work?: () => unknown } = {};
  const context = vm.createContext(globals);
  const script = new vm.Script('work()');
  return (timeout, work) => {
    globals.work = work;
    try {
      return script.runInContext(context, { timeout });
    } finally {
      globals.work = undefined;
    }
  };
}
