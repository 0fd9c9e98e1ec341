import { availableParallelism } from 'node:os';

const shared = {
  testEnvironment: '<rootDir>/test/support/environment.js',
  extensionsToTreatAsEsm: ['.ts', '.tsx'],
  transform: { '\\.tsx?$': '@swc/jest' },
  roots: ['<rootDir>/test'],
};

export default {
  testTimeout: 240_000,
  // A browser test waits for frames and timers much of the time, so even two cores take three at once.
  maxWorkers: Math.min(6, Math.max(3, availableParallelism() >> 1)),
  // On a busy machine a worker takes over Jest's half second to exit, and is then blamed for an open handle.
  workerGracefulExitTimeout: 5000,
  testSequencer: '<rootDir>/test/support/sequencer.js',
  projects: [
    {
      ...shared,
      displayName: 'unit',
      testPathIgnorePatterns: [
        '/test/browser/',
        '/test/real-rooms/',
        '/test/package/',
        '/test/devices/',
        '/test/journeys/',
      ],
    },
    {
      ...shared,
      displayName: 'browser',
      globalSetup: '<rootDir>/test/support/chromium.js',
      testMatch: ['<rootDir>/test/browser/**/*.test.ts'],
    },
    // Whole games on strict models of real devices, and in Firefox. They are too slow for every `npm test`.
    {
      ...shared,
      displayName: 'devices',
      globalSetup: '<rootDir>/test/support/chromium.js',
      testMatch: ['<rootDir>/test/devices/**/*.test.ts'],
    },
    // Long journeys: the whole campaign, the editors' manuals and the link. They are too slow as well.
    {
      ...shared,
      displayName: 'journeys',
      globalSetup: '<rootDir>/test/support/chromium.js',
      testMatch: ['<rootDir>/test/journeys/**/*.test.ts'],
    },
    { ...shared, displayName: 'package', testMatch: ['<rootDir>/test/package/**/*.test.ts'] },
    // These need a folder of other people's scans, which is not part of the project.
    { ...shared, displayName: 'real-rooms', testMatch: ['<rootDir>/test/real-rooms/**/*.test.ts'] },
  ],
};
