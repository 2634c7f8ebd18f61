const { FUZZ_SECONDS = 0, FUZZ_SEED } = process.env;
const fuzz = { seconds: +FUZZ_SECONDS, seed: FUZZ_SEED && +FUZZ_SEED };

module.exports = (config) =>
  config.set({
    frameworks: ['jasmine'],
    plugins: [require('karma-jasmine'), require('karma-chrome-launcher')],
    reporters: ['dots'],
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    browsers: ['Headless'],
    // Karma's client may hold back 50 results at a time, and 50 random-model specs can take minutes.
    browserNoActivityTimeout: 600_000 + fuzz.seconds * 1000,
    client: {
      fuzz,
      jasmine: { failSpecWithNoExpectations: true, timeoutInterval: 60_000 + fuzz.seconds * 1000 },
    },
    customLaunchers: {
      Headless: {
        base: 'ChromeHeadless',
        flags: [
          ...(process.env.CHROME_FLAGS?.split(' ') ?? []),
          '--js-flags=--expose-gc',
          // Chromium refuses to start as root with its sandbox.
          ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
        ],
      },
    },
  });
