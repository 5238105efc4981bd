import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const entries = fileURLToPath(new URL('./entries/', import.meta.url));

export default defineConfig({
  esbuild: { target: 'node20' },
  resolve: {
    alias: [
      { find: /^node-cann$/, replacement: `${entries}index.ts` },
      { find: /^node-cann\/(\w+)$/, replacement: `${entries}$1.ts` },
    ],
  },
  test: {
    include: ['test/**/*.test.ts', 'generated/tests/**/*.test.ts'],
    env: { NODE_CANN_BACKEND: process.env.NODE_CANN_BACKEND ?? 'simulator' },
    // Vitest would leave one core idle, which on two cores is half of them.
    maxWorkers: availableParallelism(),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
