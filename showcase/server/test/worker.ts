import { serve } from '../checks/serve';

await serve(async () => ({
  echo: (input) => input,
  hang: () => new Promise(() => undefined),
  exit: () => process.exit(1),
  fail: () => Promise.reject(new Error('A plugin failed')),
  spin() {
    for (const end = Date.now() + 60_000; Date.now() < end;);
  },
  grow: () => Array.from({ length: 200 }, () => Array(100_000).fill(0.5)).length,
}));
