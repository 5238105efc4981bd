// Runs the C++ compiler that CXX names, with no shell.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { UserError } from './failure.js';

export interface Compilation {
  readonly ok: boolean;
  readonly output: string;
  readonly errors: string;
}

/** CXX can hold arguments, as in `ccache g++`, and quotes around a path with spaces. */
export function compilerCommand(): string[] {
  const command = process.env.CXX?.trim() || 'c++';
  if (existsSync(command) && command.includes('/')) return [command];
  return [...command.matchAll(/"([^"]*)"|'([^']*)'|\S+/g)].map((word) => word[1] ?? word[2] ?? word[0]);
}

export function compile(args: readonly string[]): Compilation {
  const [program, ...leading] = compilerCommand();
  const { error, status, stdout, stderr } = spawnSync(program, [...leading, '-std=c++17', ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env: { ...process.env, LC_ALL: 'C' },
  });
  if (error) throw new UserError(`cannot run the C++ compiler ${program}: ${error.message}. Install one, or set CXX.`);
  return { ok: status === 0, output: stdout, errors: stderr };
}
