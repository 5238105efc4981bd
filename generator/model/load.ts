// From a folder of definitions to the model.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compareReleases, isRelease } from '../../runtime/vocabulary/releases.js';
import { listDefinitionFiles, opNamedBy, readDefinitionFile } from '../definition/files.js';
import type {
  DefinitionFile,
  FamilyFile,
  FunctionFile,
  HelperFile,
  OpFile,
  SingleOpFile,
} from '../definition/files.js';
import { activeCache } from '../support/cache.js';
import { digest } from '../support/digest.js';
import { UserError } from '../support/failure.js';
import { groupBy } from '../support/group-by.js';
import { PACKAGE_OPDEFS, PACKAGE_ROOT } from '../support/package-root.js';
import { formatProblem, sortProblems, type Problem } from '../support/problem.js';
import { buildOp, identityOf } from './build-op.js';
import { buildFunction } from './function.js';
import { buildHelper } from './helper.js';
import { accessPath } from './identity.js';
import { Inheritance } from './inherit.js';
import { Library } from './library.js';
import type { Definition, DtypesByProduct, Model, Op } from './op.js';
import { readDtypes } from './param-facts.js';
import { deferred, keyed } from './per-op.js';
import { asOpFile } from './single-op.js';

const SHARED_FOLDER = join(PACKAGE_OPDEFS, '_shared');
const SIMULATED_LISTS = ['ops', 'aclop'].map((folder) => join(PACKAGE_ROOT, 'native/sim', folder, 'computed.txt'));

/** What the cache keeps of an op that was built with no problem. */
interface SoundOp {
  readonly identity: Partial<Op>;
  /** The names of the families and ops that went into it. */
  readonly ancestors: readonly string[];
  /** Covers their files too. */
  readonly key: string;
}

type OtherFile = SingleOpFile | HelperFile | FunctionFile;

/** A folder of definitions. An op whose file has its name is read only when asked for, so that one op loads quickly. */
export class Definitions {
  readonly library = new Library();
  private readonly found: Problem[] = [];
  /** By the name of the op that each should hold. */
  private readonly unread: Map<string | undefined, string[]>;
  /** Covers every file that the library was made from. */
  private libraryKey = '';
  private readonly opFiles = new Map<string, OpFile>();
  private readonly families = new Map<string, FamilyFile>();
  /** Single ops and plain C functions, which nothing inherits from. */
  private readonly otherFiles = new Map<string, OtherFile>();
  private readonly others = new Map<string, Definition>();
  private readonly built = new Map<string, Op>();
  private readonly simulated = new Set(SIMULATED_LISTS.flatMap((path) => readFileSync(path, 'utf8').split(/\s+/)));
  private readonly inheritance = new Inheritance(
    (name) => this.parentNamed(name),
    () => [...this.families.keys(), ...this.opFiles.keys()],
  );

  constructor(readonly folder: string = PACKAGE_OPDEFS) {
    const paths = listDefinitionFiles(folder);
    // Users' definitions can name what the package shares.
    if (resolve(folder) !== PACKAGE_OPDEFS) this.read(SHARED_FOLDER, listDefinitionFiles(SHARED_FOLDER));
    this.unread = groupBy(paths, opNamedBy);
    const others = this.unread.get(undefined) ?? [];
    this.unread.delete(undefined);
    this.read(folder, others);
  }

  private readRest(): void {
    const paths = [...this.unread.values()].flat().sort();
    this.unread.clear();
    this.read(this.folder, paths);
  }

  private read(folder: string, paths: readonly string[]): void {
    const files = paths.flatMap((path) => readDefinitionFile(folder, path, this.found) ?? []);
    const shared = files.filter((file) => file.kind === 'library');
    this.library.add(shared);
    if (shared.length > 0) this.libraryKey = this.keyOf(shared);
    for (const file of files) {
      if (file.kind === 'op') this.register(this.opFiles, file.data.op, file, this.opFiles.get(file.data.op));
      if (file.kind === 'aclop') this.registerOther(file.data.aclop, file);
      if (file.kind === 'helper') this.registerOther(file.data.helper, file);
      if (file.kind === 'function') this.registerOther(file.data.function, file);
      if (file.kind !== 'family') continue;
      const earlier = this.families.get(file.data.family);
      this.register(this.families, file.data.family, file, earlier && files.includes(earlier) ? earlier : undefined);
    }
  }

  private registerOther(symbol: string, file: OtherFile): void {
    this.register(this.otherFiles, symbol, file, this.otherFiles.get(symbol));
  }

  private register<T extends OpFile | FamilyFile | OtherFile>(
    table: Map<string, T>,
    name: string,
    file: T,
    earlier: T | undefined,
  ): void {
    if (!earlier) table.set(name, file);
    else
      file.site
        .at(file.kind)
        .error(`duplicate ${file.kind} ${name}: it is also in ${earlier.site.file}; remove or rename one`);
  }

  opFile(symbol: string): OpFile | undefined {
    const paths = this.unread.get(symbol);
    if (paths && !this.opFiles.has(symbol)) {
      this.unread.delete(symbol);
      this.read(this.folder, paths);
    }
    if (!this.opFiles.has(symbol)) this.readRest();
    return this.opFiles.get(symbol);
  }

  private parentNamed(name: string): OpFile | FamilyFile | undefined {
    return this.families.get(name) ?? this.opFile(name);
  }

  symbols(): string[] {
    this.readRest();
    return [...this.opFiles.keys()].sort();
  }

  /** The op, as far as it could be read: see `problems` before relying on it. */
  op(symbol: string): Op | undefined {
    const file = this.opFile(symbol);
    if (file && !this.built.has(symbol)) this.built.set(symbol, this.build(file));
    return this.built.get(symbol);
  }

  /** As `op`, but one that the cache knows to be sound is built only if something reads it. */
  lazyOp(symbol: string): Op | undefined {
    const file = activeCache() && this.opFile(symbol);
    return file ? this.buildLazily(file) : this.op(symbol);
  }

  private buildLazily(file: OpFile): Op {
    const cache = activeCache();
    if (!cache) return this.build(file);
    // The keys have to cover all that `build` reads.
    const ownKey = this.keyOf([file], `${file.path} ${this.simulated.has(file.data.op)}`);
    const keyWith = (ancestors: readonly string[]): string =>
      this.keyOf(
        ancestors.flatMap((name) => this.parentNamed(name) ?? []),
        ownKey,
      );
    const address = { shelf: 'sound', slot: file.data.op, key: ownKey };
    const sound = cache.get(address) as SoundOp | undefined;
    if (sound && sound.key === keyWith(sound.ancestors))
      return deferred(sound.identity, sound.key, () => this.build(file));

    const before = this.found.length;
    const op = this.build(file);
    // An op with warnings is built on every run, to give them again. An error may be reported once for many ops.
    if (this.found.length > before || this.found.some(({ severity }) => severity === 'error')) return op;
    const lineage = this.inheritance.flatten(file).lineage.filter((each) => each !== file);
    const ancestors = lineage.map((each) => (each.kind === 'op' ? each.data.op : each.data.family));
    const key = keyWith(ancestors);
    cache.set(address, { identity: identityOf(file), ancestors, key } satisfies SoundOp);
    return keyed(op, key);
  }

  private build(file: OpFile): Op {
    return buildOp(file, this.inheritance.flatten(file), this.library, this.simulated.has(file.data.op));
  }

  private keyOf(files: readonly DefinitionFile[], more = ''): string {
    return digest([this.libraryKey, ...files.map(({ site }) => site.source.digest), more].join(' '));
  }

  /** Of everything but the two-phase ops. */
  otherSymbols(): string[] {
    this.readRest();
    return [...this.otherFiles.keys()].sort();
  }

  private other(symbol: string): Definition | undefined {
    const file = this.otherFiles.get(symbol);
    if (file && !this.others.has(symbol)) this.others.set(symbol, this.buildOther(file));
    return this.others.get(symbol);
  }

  private buildOther(file: OtherFile): Definition {
    if (file.kind === 'aclop') return this.buildLazily(asOpFile(file));
    return file.kind === 'helper' ? buildHelper(file) : buildFunction(file);
  }

  /** A definition of any kind, by its C name or op type. Looking for an op may read the file that has it. */
  find(symbol: string, { isLazy = false } = {}): Definition | undefined {
    return this.other(symbol) ?? (isLazy ? this.lazyOp(symbol) : this.op(symbol)) ?? this.other(symbol);
  }

  /** A parameter's main dtypes on every product, the op's or not: what `changes` amends. */
  statedDtypes(symbol: string, name: string): DtypesByProduct {
    const file = this.opFile(symbol);
    const param = file && this.inheritance.flatten(file).params.get(name);
    return param ? readDtypes(param, this.library) : {};
  }

  /** The ops and families that one inherits from, at any remove. Only for definitions without problems. */
  ancestors(name: string): string[] {
    const file = this.parentNamed(name);
    const parents = [file?.kind === 'op' ? (file.data.inplaceOf ?? []) : [], file?.data.extends ?? []].flat();
    return parents.flatMap((parent) => [...this.ancestors(parent), parent]);
  }

  model(): Model {
    const ops = this.symbols().flatMap((symbol) => this.lazyOp(symbol) ?? []);
    const others = this.otherSymbols().flatMap((symbol) => this.other(symbol) ?? []);
    const byPath = new Map<string, Definition>();
    for (const each of [...ops, ...others.filter(({ kind }) => kind !== 'function')]) {
      const other = byPath.get(accessPath(each));
      const message = `${each.symbol} and ${other?.symbol} would both be called ${each.name}; rename one`;
      if (other) this.found.push({ ...each.locate(), severity: 'error', message });
      byPath.set(accessPath(each), each);
    }
    const releases = new Set([...this.library.releases, ...ops.flatMap((op) => op.releases)]);
    const completeReleases = [...this.library.completeReleases];
    return {
      ops,
      singleOps: others.filter((each): each is Op => each.kind === 'aclop'),
      helpers: others.filter((each) => each.kind === 'helper'),
      functions: others.filter((each) => each.kind === 'function'),
      releases: [...releases].filter(isRelease).sort(compareReleases),
      completeReleases,
    };
  }

  /** The errors in what has been read so far. */
  get problems(): Problem[] {
    return sortProblems(this.found.filter(({ severity }) => severity === 'error'));
  }

  /** None for a file with errors, where they mostly follow from those. */
  get warnings(): Problem[] {
    const faulty = new Set(this.problems.map(({ file }) => file));
    return sortProblems(this.found.filter(({ file }) => !faulty.has(file)));
  }

  /** Throws where what has been read so far has errors. */
  assertSound(): void {
    const { problems } = this;
    if (problems.length > 0) throw new UserError(problems.map(formatProblem).join('\n'));
  }
}

/** The whole model, or a `UserError` that lists every problem. */
export function loadModel(folder?: string): Model {
  const definitions = new Definitions(folder);
  const model = definitions.model();
  definitions.assertSound();
  return model;
}
