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
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
