const shared = {
  testEnvironment: '<rootDir>/test/support/environment.js',
  extensionsToTreatAsEsm: ['.ts', '.tsx'],
  transform: { '\\.tsx?$': '@swc/jest' },
  roots: ['<rootDir>/test'],
};

export default {
  testTimeout: 180_000,
  projects: [
    {
      ...shared,
      displayName: 'unit',
      testPathIgnorePatterns: ['/test/browser/', '/test/real-rooms/', '/test/package/'],
    },
    { ...shared, displayName: 'browser', testMatch: ['<rootDir>/test/browser/**/*.test.ts'] },
    { ...shared, displayName: 'package', testMatch: ['<rootDir>/test/package/**/*.test.ts'] },
    // These need a folder of other people's scans, which is not part of the project.
    { ...shared, displayName: 'real-rooms', testMatch: ['<rootDir>/test/real-rooms/**/*.test.ts'] },
  ],
};
