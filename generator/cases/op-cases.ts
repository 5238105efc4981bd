// The calls with which an op is tested: a valid one on each product, and one that breaks each rule.
import { isProduct, PRODUCTS, type Product } from '../../runtime/vocabulary/products.js';
import { isRelease } from '../../runtime/vocabulary/releases.js';
import { SketchError } from '../../validation/sketch.js';
import { childrenOf, type Expr } from '../expr/expr.js';
import type { CallSketch, Check, Op } from '../model/op.js';
import { suggest } from '../support/suggest.js';
import { applySketch, sketchedParams } from './call-sketch.js';
import { Call, settingOf, type Setting } from './call.js';
import { appliesIn, Search } from './search.js';
import { conformed, guess } from './values.js';

export interface Outcome {
  readonly call?: Call | undefined;
  /** Where there is no call: the try that came nearest, if any did. */
  readonly closest?: Call | undefined;
  /** What is wrong with the way in which the definition's hint is written. */
  readonly malformed?: string;
}

const PRODUCT_PREFERENCE = [...new Set<Product>(['atlas-a2', 'atlas-a3', 'ascend-950', ...PRODUCTS])];

export function isUnbreakable({ breaks }: Check): boolean {
  return breaks?.$never === true;
}

/** The release that the definition's main facts describe: the newest finished one, where there is a choice. */
function mainRelease({ releases, changes }: Op): string | undefined {
  const unchanged = releases.filter((release) => !Object.hasOwn(changes, release));
  return unchanged.findLast((release) => !/alpha|beta/.test(release)) ?? unchanged.at(-1) ?? releases.at(-1);
}

function namesProduct({ checks, params }: Op): boolean {
  const exprs = [
    ...checks.flatMap(({ condition, when, each }) => [condition, when, each?.list]),
    ...params.flatMap(({ inference }) => [inference?.shape, inference?.dtype, inference?.format, inference?.when]),
  ];
  const names = (expr: Expr): boolean => expr.kind === 'product' || childrenOf(expr).some(names);
  return exprs.some((expr) => expr && names(expr));
}

/** The same for settings in which the op judges every call alike, so that a search need fail in only one of them. */
function behaviourIn(setting: Setting): string {
  const { op, product, resolved } = setting;
  return JSON.stringify([
    namesProduct(op) && product,
    resolved.params.map(({ allowedDtypes, ranks, formats }) => [allowedDtypes, ranks, formats]),
    op.checks.map((check) => appliesIn(check, setting)),
  ]);
}

function reportingMalformed(find: () => Outcome): Outcome {
  try {
    return find();
  } catch (thrown) {
    if (thrown instanceof SketchError) return { malformed: thrown.message };
    throw thrown;
  }
}

export class OpCases {
  readonly valid: Outcome;
  private readonly search: Search;
  private readonly release: string | undefined;
  private readonly settings = new Map<string, Setting>();
  private readonly validCalls = new Map<Setting, Call | undefined>();

  constructor(readonly op: Op) {
    this.search = new Search(op);
    this.release = mainRelease(op);
    this.valid = reportingMalformed(() => this.findValid());
    if (this.valid.call) this.validCalls.set(this.valid.call.setting, this.valid.call);
  }

  setting(product: Product, release = this.release): Setting {
    const key = `${product} ${release}`;
    const setting = this.settings.get(key) ?? settingOf(this.op, product, release);
    this.settings.set(key, setting);
    return setting;
  }

  /** A valid call in another setting, as close to the main one as can be found. */
  validIn(setting: Setting): Call | undefined {
    if (!this.validCalls.has(setting))
      this.validCalls.set(setting, this.valid.call && this.search.valid(this.moved(setting)));
    return this.validCalls.get(setting);
  }

  /** A call that the check, by its number, is the first to refuse. No call of a wrapper breaks a raw check. */
  breaking(number: number): Outcome {
    const check = this.op.checks[number];
    if (check.raw) return {};
    const hint = isUnbreakable(check) ? undefined : check.breaks;
    return reportingMalformed(() =>
      this.firstFound(this.settingsFor(hint ?? {}, check), (setting) => {
        const base = this.validIn(setting) ?? this.moved(setting);
        if (!hint) return this.search.breaking(base, number);
        return this.search.completeBreaking(applySketch(base, hint), number, new Set(sketchedParams(hint)));
      }),
    );
  }

  /** Where there is no valid call: one that has the right dtypes, ranks and formats, to vary. */
  standIn(): Call | undefined {
    const [setting] = this.settingsFor({});
    return setting && this.guessed(setting);
  }

  /** The valid call, with the dtypes, ranks and formats of another setting. */
  moved(setting: Setting): Call {
    const { params } = setting.resolved;
    const args = this.valid.call?.args.map((value, index) => conformed(params[index], value));
    return args ? new Call(setting, args) : this.guessed(setting);
  }

  private guessed(setting: Setting): Call {
    return new Call(
      setting,
      setting.resolved.params.map((param, index) => guess(param, this.op.params[index])),
    );
  }

  private findValid(): Outcome {
    const example = this.op.example ?? {};
    return this.firstFound(this.settingsFor(example), (setting) =>
      this.search.valid(applySketch(this.guessed(setting), example), new Set(sketchedParams(example))),
    );
  }

  private firstFound(settings: Iterable<Setting>, find: (setting: Setting) => Call | undefined): Outcome {
    let closest: Call | undefined;
    const failed = new Set<string>();
    for (const setting of settings) {
      if (failed.size > 0 && failed.has(behaviourIn(setting))) continue;
      const call = find(setting);
      if (call) return { call };
      failed.add(behaviourIn(setting));
      closest ??= this.search.closest;
    }
    return { closest };
  }

  /** The settings that have the op and the check and that the sketch allows, likeliest first. */
  private *settingsFor({ $product, $release }: CallSketch, check?: Check): Generator<Setting> {
    if ($product !== undefined && !isProduct($product)) {
      throw new SketchError(`unknown product ${String($product)}${suggest(String($product), PRODUCTS)}`);
    }
    if ($release !== undefined && !(typeof $release === 'string' && isRelease($release))) {
      throw new SketchError(`$release must be a release such as 9.1.0, not ${JSON.stringify($release)}`);
    }
    const home = check && this.valid.call?.setting;
    const products = $product ? [$product] : new Set([...(home ? [home.product] : []), ...PRODUCT_PREFERENCE]);
    const releases = $release ? [$release] : new Set([home?.release ?? this.release, ...this.op.releases.toReversed()]);
    // An older release is tried only for the products that the newer ones leave out.
    const tried = new Set<Product>();
    for (const release of releases) {
      for (const product of products) {
        if (tried.has(product) || check?.products?.includes(product) === false) continue;
        const setting = this.setting(product, release);
        if (!setting.resolved.supported || (check && !appliesIn(check, setting))) continue;
        tried.add(product);
        yield setting;
      }
    }
    if (tried.size === 0 && ($product ?? $release)) {
      throw new SketchError(
        `the ${check ? 'rule' : 'op'} does not exist on ${[$product, $release].filter(Boolean).join(' in ')}`,
      );
    }
  }
}
