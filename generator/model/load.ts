// From a folder of definitions to the model.
import { readFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { compareReleases, isRelease } from '../../runtime/vocabulary/releases.js';
import { listDefinitionFiles, readDefinitionFile } from '../definition/files.js';
import type { DefinitionFile, FamilyFile, HelperFile, OpFile, SingleOpFile } from '../definition/files.js';
import { UserError } from '../support/failure.js';
import { PACKAGE_OPDEFS, PACKAGE_ROOT } from '../support/package-root.js';
import { formatProblem, sortProblems, type Problem } from '../support/problem.js';
import { buildOp } from './build-op.js';
import { buildHelper, type Helper } from './helper.js';
import { Inheritance } from './inherit.js';
import { Library } from './library.js';
import type { DtypesByProduct, Model, Op } from './op.js';
import { readDtypes } from './param-facts.js';
import { buildSingleOps } from './single-op.js';

const SHARED_FOLDER = join(PACKAGE_OPDEFS, '_shared');
const SIMULATED_LIST = join(PACKAGE_ROOT, 'native/sim/ops/computed.txt');

function stemOf(path: string): string {
  return posix.basename(path).replace(/\.ya?ml$/i, '');
}

/** A folder of definitions. An op whose file has its name is read only when asked for, so that one op loads quickly. */
export class Definitions {
  readonly library = new Library();
  private readonly found: Problem[] = [];
  private readonly unread = new Set<string>();
  private readonly opFiles = new Map<string, OpFile>();
  private readonly families = new Map<string, FamilyFile>();
  private readonly helperFiles = new Map<string, HelperFile>();
  private readonly singleOpFiles: SingleOpFile[] = [];
  private readonly built = new Map<string, Op>();
  private readonly simulated = new Set(readFileSync(SIMULATED_LIST, 'utf8').split(/\s+/));
  private readonly inheritance = new Inheritance(
    (name) => this.families.get(name) ?? this.opFile(name),
    () => [...this.families.keys(), ...this.opFiles.keys()],
  );

  constructor(readonly folder: string = PACKAGE_OPDEFS) {
    const paths = listDefinitionFiles(folder);
    // Users' definitions can name what the package shares.
    if (resolve(folder) !== PACKAGE_OPDEFS) this.read(SHARED_FOLDER, listDefinitionFiles(SHARED_FOLDER));
    for (const path of paths) if (/^acl/.test(stemOf(path))) this.unread.add(path);
    this.read(
      folder,
      paths.filter((path) => !this.unread.has(path)),
    );
  }

  private read(folder: string, paths: readonly string[]): void {
    const files = paths.flatMap((path): DefinitionFile | [] => {
      this.unread.delete(path);
      return readDefinitionFile(folder, path, this.found) ?? [];
    });
    this.library.add(files.filter((file) => file.kind === 'library'));
    for (const file of files) {
      if (file.kind === 'op') this.register(this.opFiles, file.data.op, file, this.opFiles.get(file.data.op));
      if (file.kind === 'helper')
        this.register(this.helperFiles, file.data.helper, file, this.helperFiles.get(file.data.helper));
      if (file.kind === 'aclop') this.singleOpFiles.push(file);
      if (file.kind !== 'family') continue;
      const earlier = this.families.get(file.data.family);
      this.register(this.families, file.data.family, file, earlier && files.includes(earlier) ? earlier : undefined);
    }
  }

  private register<T extends OpFile | FamilyFile | HelperFile>(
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
    if (!this.opFiles.has(symbol))
      this.read(
        this.folder,
        [...this.unread].filter((path) => stemOf(path) === symbol),
      );
    if (!this.opFiles.has(symbol)) this.read(this.folder, [...this.unread]);
    return this.opFiles.get(symbol);
  }

  symbols(): string[] {
    this.read(this.folder, [...this.unread]);
    return [...this.opFiles.keys()].sort();
  }

  /** The op, as far as it could be read: see `problems` before relying on it. */
  op(symbol: string): Op | undefined {
    const file = this.opFile(symbol);
    if (file && !this.built.has(symbol)) {
      this.built.set(symbol, buildOp(file, this.inheritance.flatten(file), this.library, this.simulated.has(symbol)));
    }
    return this.built.get(symbol);
  }

  helpers(): Helper[] {
    this.read(this.folder, [...this.unread]);
    return [...this.helperFiles.values()].map(buildHelper).sort((a, b) => (a.symbol < b.symbol ? -1 : 1));
  }

  /** A parameter's main dtypes on every product, the op's or not: what `changes` amends. */
  statedDtypes(symbol: string, name: string): DtypesByProduct {
    const file = this.opFile(symbol);
    const param = file && this.inheritance.flatten(file).params.get(name);
    return param ? readDtypes(param, this.library) : {};
  }

  /** The ops and families that one inherits from, at any remove. Only for definitions without problems. */
  ancestors(name: string): string[] {
    const file = this.families.get(name) ?? this.opFile(name);
    const parents = [file?.kind === 'op' ? (file.data.inplaceOf ?? []) : [], file?.data.extends ?? []].flat();
    return parents.flatMap((parent) => [...this.ancestors(parent), parent]);
  }

  model(): Model {
    const ops = this.symbols().flatMap((symbol) => this.op(symbol) ?? []);
    const helpers = this.helpers();
    const byName = new Map<string, Op | Helper>();
    for (const op of [...ops, ...helpers]) {
      const other = byName.get(op.name);
      const message = `${op.symbol} and ${other?.symbol} would both be called ${op.name}; rename one`;
      if (other) this.found.push({ ...op.locate(), severity: 'error', message });
      byName.set(op.name, op);
    }
    const singleOps = buildSingleOps(this.singleOpFiles, this.inheritance, this.library);
    const releases = new Set([...this.library.releases, ...ops.flatMap((op) => op.releases)]);
    const completeReleases = [...this.library.completeReleases];
    return {
      ops,
      helpers,
      singleOps,
      releases: [...releases].filter(isRelease).sort(compareReleases),
      completeReleases,
    };
  }

  /** The problems in what has been read so far. */
  get problems(): Problem[] {
    return sortProblems(this.found);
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
