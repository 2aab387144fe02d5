// Prints the time and memory that one call takes. It runs in a process of its own, with --expose-gc.
import { parseForm, validateSubmission } from '@formwright/core/model';
import { median } from './cases';

const [what, count] = [process.argv[2], Number(process.argv[3])];
const times = <T>(length: number, make: (at: number) => T): T[] =>
  Array.from({ length }, (_, at) => make(at));
const fields = (length: number): object[] =>
  times(length, (at) => ({
    type: 'text',
    key: `f${at}`,
    label: `Field ${at}`,
    required: true,
    ...(at % 5 === 4 && { visible: `f${at - 1} != 'hide'` }),
  }));
const record = (length: number): object =>
  Object.fromEntries(times(length, (at) => [`f${at}`, 'text']));

function heap(): number {
  gc!();
  return process.memoryUsage().heapUsed;
}

/** The last rule of a submission runs while all its fields are still in memory. */
let atEnd = (): Promise<void> | void => undefined;
const plugins = [{ validators: { last: { async: async () => atEnd() } } }];
const ending = { type: 'text', key: 'end', validators: ['last'] };

function prepare(): () => unknown {
  if (what === 'parse') {
    const text = JSON.stringify(fields(count));
    return () => Promise.all([parseForm(text), atEnd()]);
  }
  const rows = { type: 'array', key: 'rows', item: { type: 'group', fields: fields(3) } };
  const model = parseForm([...(what === 'rows' ? [rows] : fields(count)), ending], { plugins });
  const data = {
    ...(what === 'rows' ? { rows: times(count, () => record(3)) } : record(count)),
    end: 'x',
  };
  return async () => {
    if (!(await validateSubmission(model, data)).valid)
      throw new Error('The submission should be valid.');
  };
}

const call = prepare();
// Each sample handles as many fields at either size, and so pays as much for collecting garbage.
const calls = Math.max(1, 20_000 / count);
const samples: number[] = [];
for (let sample = 0; sample < 9; sample++) {
  const start = performance.now();
  for (let left = calls; left > 0; left--) await call();
  samples.push((performance.now() - start) / calls);
}

/** Holds as many fields at once at either size, as the heap differs by a megabyte between readings. */
async function memory(): Promise<number> {
  const before = heap();
  let waiting = 0;
  let release: (bytes: number) => void;
  const used = new Promise<number>((resolve) => (release = resolve));
  atEnd = async () => {
    if (++waiting === calls) setTimeout(() => release(heap() - before));
    await used;
  };
  await Promise.all(times(calls, call));
  return (await used) / calls / 1e6;
}

const megabytes = [await memory(), await memory(), await memory()];
console.log(JSON.stringify({ time: median(samples.slice(2)), memory: median(megabytes) }));
