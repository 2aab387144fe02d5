import { defineConfig } from '@playwright/test';

const port = process.env['E2E_PORT'] ?? '4271';
const baseURL = `http://127.0.0.1:${port}`;

export default defineConfig({
  outputDir: '../../test-results',
  reporter: 'dot',
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  use: {
    baseURL,
    actionTimeout: 15_000,
    locale: 'en-US',
    launchOptions: { executablePath: process.env['CHROME_BIN'] },
  },
  projects: [
    { name: 'showcase', testIgnore: 'corpus.spec.ts' },
    { name: 'corpus', testMatch: 'corpus.spec.ts' },
  ],
  webServer: {
    command: 'tsx showcase/server/main.ts',
    cwd: '../..',
    env: { PORT: port, HOST: '', ADMIN_TOKEN: '', DATABASE_URL: '', DATA_DIR: ':memory:' },
    timeout: 120_000,
    url: baseURL,
  },
});
