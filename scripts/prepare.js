// npm runs this in a clone: on `install`, which includes installing from a git URL, and before it packs.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { installDependencies } from './dependencies.js';
import { BINARIES } from './platforms.js';
import { ROOT } from './run.js';

const command = process.env.npm_command;
const isPacking = command === 'pack' || command === 'publish';

// So does `npx node-cann`, which needs no more than the command line.
if (command === 'exec') {
  installDependencies();
  await (await import('./build-steps.js')).buildCommandLine();
  process.exit();
}

if (isPacking) installDependencies();
await import('./build.js');
const { prebuild } = await import('./prebuild.js');
rmSync(join(ROOT, 'prebuilds'), { recursive: true, force: true });
if (isPacking) {
  prebuild({ needsAll: command === 'publish' });
} else {
  // A package made from a git URL takes this machine's binaries from here, since build/ is never packed.
  const folder = join(ROOT, `prebuilds/${process.platform}-${process.arch}`);
  for (const name of BINARIES) cpSync(join(ROOT, 'build', name), join(folder, name));
}
