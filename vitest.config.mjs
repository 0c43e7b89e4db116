import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['__tests__/**/*.test.{ts,mjs}'],
    // Tests run the built product, which starts worker threads from its own files.
    server: { deps: { external: [/\/dist\//] } },
    globalSetup: '__tests__/tools/installed.ts',
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
