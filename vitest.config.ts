import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{app,solver,main,renderer,scripts}/**/*.test.ts'],
    globalSetup: ['scripts/buildKernels.ts'],
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
