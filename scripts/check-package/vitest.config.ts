// Vitest itself runs on this machine's Node, since parts of it are native, and starts its workers with WORKER_NODE.
import { mergeConfig } from 'vitest/config';
import config from '../../vitest.config.js';

process.execPath = process.env.WORKER_NODE ?? process.execPath;

export default mergeConfig(config, { test: { pool: 'forks', testTimeout: 600_000, hookTimeout: 600_000 } });
