import os from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** Installing takes longest by far, so the other files run beside it and not before it. */
class InstallFirst extends BaseSequencer {
  async sort(files) {
    const isInstall = ({ moduleId }) => Number(moduleId.endsWith('install.test.ts'));
    return (await super.sort(files)).sort((a, b) => isInstall(b) - isInstall(a));
  }
}

export default defineConfig({
  test: {
    include: ['__tests__/**/*.test.{ts,mjs}'],
    // Tests run the built product, which starts worker threads from its own files.
    server: { deps: { external: [/\/dist\//] } },
    globalSetup: ['__tests__/tools/installed.ts', '__tests__/support/warm/fill-code-cache.ts'],
    // Files share a process, and so the compilers that it has loaded.
    isolate: false,
    // By default one core is left idle. Each worker holds several compilers in memory.
    maxWorkers: Math.min(os.availableParallelism(), 4),
    sequence: { sequencer: InstallFirst },
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
