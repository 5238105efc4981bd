// The command line. Each command loads its own code, so that none pays for another's.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { isRelease } from '../../runtime/vocabulary/releases.js';
import { KINDS } from '../model/identity.js';
import { UserError } from '../support/failure.js';
import { PACKAGE_OPDEFS, PACKAGE_ROOT } from '../support/package-root.js';
import { IS_INSTALLED, outsideInstalledPackage, PROJECT_OPDEFS } from '../support/project.js';
import { settle } from '../support/transaction.js';

function ownVersion(): string {
  return (JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as { version: string }).version;
}

const program = new Command('node-cann')
  .description('Typed Node.js bindings for Ascend CANN operators.')
  .version(ownVersion())
  .exitOverride();

function release(value: string): string {
  if (!isRelease(value)) throw new InvalidArgumentError('Expected a toolkit version, such as 9.1.0 or 8.1.RC1.');
  return value;
}

function readingDefinitions(usage: string, description: string): Command {
  return program
    .command(usage)
    .description(description)
    .option('--opdefs <dir>', "the definitions (default: the package's own)");
}

/** An installed package's own definitions are read only, since the next install would lose a change to them. */
function writingDefinitions(usage: string, description: string): Command {
  if (!IS_INSTALLED) return readingDefinitions(usage, description);
  return program
    .command(usage)
    .description(description)
    .option('--opdefs <dir>', "the project's definitions", outsideInstalledPackage, PROJECT_OPDEFS);
}

/** Runs a command's function, whose result is the exit code. */
function lazily<Args extends unknown[]>(
  load: () => Promise<(...args: Args) => number | Promise<number>>,
): (...args: Args) => Promise<void> {
  return async (...args) => {
    process.exitCode = await (await load())(...args);
  };
}

/** Runs it with the cache, which `--check` must not trust. Commander passes the options last but one. */
function cached<Args extends unknown[]>(action: (...args: Args) => Promise<void>): (...args: Args) => Promise<void> {
  return async (...args) => {
    const { opdefs = PACKAGE_OPDEFS, check } = args.at(-2) as { opdefs?: string; check?: boolean };
    const { withSavedCache } = await import('../support/cache-folder.js');
    await (check ? action(...args) : withSavedCache(opdefs, () => action(...args)));
  };
}

readingDefinitions('generate', 'turn definitions into bindings')
  .option('--out <dir>', 'where to write (default: generated, beside the definitions)')
  .option('--check', 'write nothing, and fail where the output is stale')
  .action(cached(lazily(async () => (await import('./generate.js')).generate)));

program
  .command('build [sources...]')
  .description("build a project's custom ops, after importing any OpDefs, headers or op projects given")
  .option('--opdefs <dir>', "the project's definitions", PROJECT_OPDEFS)
  .option('--out <dir>', 'where to write (default: generated, beside the definitions)')
  .option('--release <release>', 'the release that the sources belong to (default: 9.1.0)', release)
  .action(lazily(async () => (await import('./build.js')).build));

readingDefinitions('lint [symbols...]', 'report every problem in the definitions, or in some ops').action(
  cached(lazily(async () => (await import('./lint.js')).lint)),
);

writingDefinitions('new <symbol> [header]', "start an op's definition")
  .option('--from <header>', 'take its prototype from a header, a page, an OpDef or an op project')
  .addOption(new Option('--kind <kind>', 'what to define (default: op)').choices(KINDS))
  .action(lazily(async () => (await import('./new.js')).newOp));

writingDefinitions(
  'import <paths...>',
  "merge the vendor's headers, pages, OpDefs and op projects into the definitions",
)
  .requiredOption('--release <release>', 'the release that they belong to', release)
  .action(lazily(async () => (await import('./import.js')).importSources));

readingDefinitions('describe [symbols...]', 'show what is known of ops')
  .option('--release <release>', 'as that release has them', release)
  .option('--json', 'one line of JSON for each op')
  .addOption(
    new Option('--kind <kind>', 'what to list where no symbol is given (default: op)').choices([...KINDS, 'all']),
  )
  .action(cached(lazily(async () => (await import('./describe.js')).describe)));

readingDefinitions('diff <a> <b>', 'show what changed between two releases, or two folders of definitions')
  .option('--json', 'JSON in place of Markdown')
  .action(lazily(async () => (await import('./diff.js')).diff));

readingDefinitions(
  'verify <include-dirs...>',
  'have the C++ compiler (CXX) compare the bindings with installed headers',
)
  .requiredOption('--release <release>', 'the release of the headers', release)
  .option('--verbose', 'also name what was not checked')
  .action(lazily(async () => (await import('./verify.js')).verify));

readingDefinitions('explain <file>', 'judge recorded calls (JSON Lines; - is standard input), with no device').action(
  cached(lazily(async () => (await import('./explain.js')).explain)),
);

program
  .command('doctor')
  .description('show the backend, the paths tried, the release, the product and the usable ops')
  .action(lazily(async () => (await import('./doctor.js')).doctor));

// No command but `--check`, which writes nothing, should read definitions that a killed import left half changed.
program.hook('preAction', (_, command) => {
  const { opdefs = PACKAGE_OPDEFS, check } = command.opts<{ opdefs?: string; check?: boolean }>();
  if (!check) settle(opdefs);
});

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (thrown) {
  if (thrown instanceof CommanderError) {
    process.exitCode = thrown.exitCode === 0 ? 0 : 2;
  } else if (thrown instanceof UserError || (thrown instanceof Error && 'syscall' in thrown)) {
    console.error(thrown.message);
    process.exitCode = thrown instanceof UserError ? thrown.exitCode : 1;
  } else {
    throw thrown;
  }
}
