// Loaded before a program, prints its peak memory in MiB as it exits.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) process.on('exit', () => console.log(process.resourceUsage().maxRSS / 1024));
