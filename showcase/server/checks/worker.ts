import { serve } from './serve';

await serve(async () => (await import('./tasks')).TASKS);
