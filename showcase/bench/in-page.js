// Runs in each page before the app does. Every measurement checks that its change has arrived.
/* global window, document, performance, requestAnimationFrame, setTimeout, Event, innerHeight */

const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const inputs = () => document.getElementsByTagName('input');
const median = (numbers) => numbers.sort((a, b) => a - b)[numbers.length >> 1];

function onScreen(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return top < innerHeight && bottom > 0;
}

/** The time from navigation to the end of the first frame in which the screen is full of inputs. */
const painted = new Promise((resolve) => {
  const look = () => {
    const waiting = !inputs().length || document.querySelector('[data-loading]');
    if (waiting || [...document.querySelectorAll('.fw-gap')].some(onScreen))
      requestAnimationFrame(look);
    else setTimeout(() => resolve(performance.now()));
  };
  requestAnimationFrame(look);
});

/** Renders at once rather than on the next frame, whose wait would be most of the figure. */
async function timed(change, arrived) {
  await frame();
  const start = performance.now();
  change();
  for (let round = 0; round < 2 || !arrived(); round++) {
    if (round > 200) throw new Error('The change never arrived.');
    await (round < 4 ? Promise.resolve().then().then().then() : new Promise(setTimeout));
    window.bench.render();
  }
  document.body.getBoundingClientRect();
  return performance.now() - start;
}

/** Slow changes are repeated less often. */
async function repeated(measure) {
  const times = [];
  for (
    const start = performance.now();
    times.length < 21 && (times.length < 3 || performance.now() - start < 1500);
  ) {
    times.push(await measure(times.length));
  }
  return median(times);
}

function type(input, text) {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

const form = () => window.bench.form();
const rows = () => form().value().rows;

window.measure = {
  paint: () => painted,
  keystroke({ kind }) {
    const input = inputs()[kind === 'chain' ? 0 : kind === 'table' ? 1 : 3];
    input.focus();
    return repeated((at) => {
      const text = String(at + 1);
      const arrived = {
        chain: () => Number(inputs()[1].value) === at + 2 && form().value().f999 === at + 1000,
        table: () => rows()[0].f1 === text,
      }[kind];
      return timed(() => type(input, text), arrived ?? (() => form().value().f3 === text));
    });
  },
  toggle() {
    const fifth = () =>
      [...document.querySelectorAll('mat-label')]
        .slice(0, 6)
        .some((it) => /Field 4\b/.test(it.textContent) && it.checkVisibility());
    return repeated((at) =>
      timed(
        () => type(inputs()[3], at % 2 ? 'show' : 'hide'),
        () => fifth() === Boolean(at % 2),
      ),
    );
  },
  setValue({ kind }) {
    const renamed = (record, word) =>
      Object.fromEntries(Object.keys(record).map((key) => [key, word]));
    const keys = Object.fromEntries(
      Array.from(
        { length: Number(new URL(window.location.href).searchParams.get('fields')) },
        (_, at) => [`f${at}`],
      ),
    );
    return repeated((at) => {
      const word = `set${at}`;
      const value =
        kind === 'table' ? { rows: rows().map(() => renamed(keys, word)) } : renamed(keys, word);
      return timed(
        () => form().setValue(value),
        () => inputs()[0].value === word,
      );
    });
  },
  insert: () =>
    repeated((at) => {
      const row = { ...rows()[0], f0: `new${at}` };
      return timed(
        () => form().insertRow(0, row),
        () => inputs()[0].value === row.f0 && rows()[0].f0 === row.f0,
      );
    }),
  move: () =>
    repeated(() => {
      const { f0 } = rows()[1];
      return timed(
        () => form().moveRow(1, 0),
        () => inputs()[0].value === f0 && rows()[0].f0 === f0,
      );
    }),
  async cycle(count) {
    for (let left = count * 2; left > 0; left--) {
      window.bench.show(left % 2 === 1);
      await frame();
      await frame();
    }
  },
};
