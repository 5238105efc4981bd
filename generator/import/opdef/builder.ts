// The toolkit's OpDef classes, as far as they record what a constructor says.
import type { Gap } from '../statement.js';
import { Unreadable, type Budget } from './cpp/limits.js';
import { copyOf, Native, UNKNOWN, type Value } from './cpp/values.js';
import { PARAM_NAME } from './declaration.js';

export interface Setting {
  readonly args: readonly Value[];
  readonly line: number;
}

/** What does not bear on an op's interface, and takes any call. */
class Ignored extends Native {
  call(): Value {
    return this;
  }
}

/** An input, an output or an attribute: the last call of each of its methods. */
export class Entry extends Native {
  readonly settings = new Map<string, Setting>();

  constructor(
    readonly name: string,
    readonly line: number,
    private readonly op: OpBuilder,
  ) {
    super();
  }

  call(method: string, args: readonly Value[], line: number): Value {
    if (/^(Get|Is)[A-Z]/.test(method)) return UNKNOWN;
    // The last of `DataType` and `DataTypeList` counts, so order is kept.
    this.settings.delete(method);
    this.settings.set(method, { args: args.map((arg) => copyOf(arg, this.op.budget)), line });
    return this;
  }

  override spoil(what: string, line: number): void {
    this.op.gaps.push({ line, message: `what ${what} does to ${this.name}` });
    for (const method of ['DataType', 'Format']) this.call(method, [UNKNOWN], line);
  }

  clone(): Entry {
    const copy = new Entry(this.name, this.line, this.op);
    for (const [method, setting] of this.settings) copy.settings.set(method, setting);
    return copy;
  }

  /** The last that was called of these. */
  last(methods: RegExp): (Setting & { readonly method: string }) | undefined {
    const found = [...this.settings].findLast(([method]) => methods.test(method));
    return found && { ...found[1], method: found[0] };
  }
}

type Group = 'Input' | 'Output' | 'Attr';

/** An `OpAICoreConfig`, or the op's own declarations. */
export class Config extends Native {
  entries: Record<Group, Map<string, Entry>> = { Input: new Map(), Output: new Map(), Attr: new Map() };
  /** The line of something unread that may have changed it. */
  spoiledAt?: number;

  constructor(private readonly op: OpBuilder) {
    super();
  }

  call(method: string, [name]: readonly Value[], line: number): Value {
    if (method !== 'Input' && method !== 'Output' && method !== 'Attr') return this;
    if (typeof name !== 'string' || !PARAM_NAME.test(name)) {
      const isOwn = this === this.op.own;
      if (isOwn) throw new Unreadable(`the name of an ${method} is not known, or is not letters, digits and _`, line);
      this.spoil(method, line);
      return new Ignored();
    }
    const entry = this.entries[method].get(name) ?? new Entry(name, line, this.op);
    this.entries[method].set(name, entry);
    return entry;
  }

  override spoil(_: string, line: number): void {
    this.spoiledAt ??= line;
  }

  override copy(): Config {
    const copy = new Config(this.op);
    copy.assign(this, 0);
    return copy;
  }

  override assign(value: Value, line: number): void {
    if (!(value instanceof Config)) return this.spoil('', line);
    const { Input, Output, Attr } = value.entries;
    this.op.budget.spend(Input.size + Output.size + Attr.size);
    const clone = (group: Map<string, Entry>): Map<string, Entry> =>
      new Map([...group].map(([name, entry]) => [name, entry.clone()]));
    this.entries = { Input: clone(Input), Output: clone(Output), Attr: clone(Attr) };
    this.spoiledAt = value.spoiledAt;
  }
}

class Cores extends Native {
  constructor(private readonly op: OpBuilder) {
    super();
  }

  call(method: string, [chip, given]: readonly Value[], line: number): Value {
    if (method !== 'AddConfig') return this;
    if (typeof chip === 'string') this.op.addConfig(chip, given, line);
    else this.spoil('AddConfig', line);
    return this;
  }

  override spoil(what: string, line: number): void {
    this.op.gaps.push({ line, message: `which chips ${what} adds` });
    this.op.hasUnknownChips = true;
  }
}

export class OpBuilder extends Native {
  readonly own: Config = new Config(this);
  readonly configs = new Map<string, Config>();
  readonly gaps: Gap[] = [];
  /** The functions given to `SetInferShape` and `SetInferDataType`. */
  readonly inference = new Map<string, Value>();
  hasUnknownChips = false;
  runsOnCpu = false;

  constructor(readonly budget: Budget) {
    super();
  }

  call(method: string, args: readonly Value[], line: number): Value | undefined {
    if (/^(Input|Output|Attr)$/.test(method)) return this.own.call(method, args, line);
    if (method === 'AICore') return new Cores(this);
    this.runsOnCpu ||= method.endsWith('CPU');
    if (/^(MC2|AICPU|HostCPU)$/.test(method)) return new Ignored();
    if (method.startsWith('SetInfer')) this.inference.set(method.slice('Set'.length), args[0] ?? UNKNOWN);
    return /^(SetInfer\w+|Comment|FormatMatchMode|EnableFallBack)$/.test(method) ? this : undefined;
  }

  addConfig(chip: string, given: Value | undefined, line: number): void {
    const config = new Config(this);
    if (given !== undefined) config.assign(given, line);
    this.configs.set(chip.toLowerCase(), config);
  }

  override spoil(what: string, line: number): void {
    this.gaps.push({ line, message: `what ${what} does; it may add parameters or chips` });
    this.hasUnknownChips = true;
  }
}
