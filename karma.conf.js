import chrome from 'karma-chrome-launcher';
import jasmine from 'karma-jasmine';

const flags = [
  '--window-size=1200,900',
  '--disable-background-networking',
  '--disable-component-update',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

export default (config) =>
  config.set({
    frameworks: ['jasmine'],
    plugins: [jasmine, chrome],
    reporters: ['dots'],
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    browsers: ['Headless'],
    customLaunchers: { Headless: { base: 'ChromeHeadless', flags } },
    browserNoActivityTimeout: 120_000,
    browserDisconnectTimeout: 60_000,
    pingTimeout: 60_000,
    client: {
      args: process.env.SPEC ? ['--grep', `/${process.env.SPEC}/`] : [],
      jasmine: { failSpecWithNoExpectations: true, timeoutInterval: 30_000 },
    },
  });
