// An op's named sizes, and all that follows from them.
import type { SizesData } from '../../definition/schema.js';
import type { Expr } from '../../expr/expr.js';
import { sizesIn } from '../../expr/known.js';
import { printExpr } from '../../expr/print.js';
import { checkScoped, neededParams, type Compiler } from '../compile.js';
import { layerOf, requiredLayer, type Flattened, type ParamLayers, type Scoped } from '../inherit.js';
import type { Check } from '../op.js';
import { MAX_RANK, type ParamFacts } from '../param-facts.js';
import { placementOf } from '../placement.js';
import { sizeChecks, type SizeLimits } from './checks.js';
import { formText, readForms } from './forms.js';
import { inferredShape } from './inference.js';
import { findPlaceholders, namesIn, type Placeholder } from './placeholders.js';
import { fewestAxes, findSources, hasRun, type Sized } from './sources.js';
import { SizeValues } from './values.js';

export interface LayeredParam {
  readonly facts: ParamFacts;
  readonly layers: ParamLayers;
}

type Required = Sized & { readonly layers: ParamLayers };

function requiredSizes({ facts, layers }: LayeredParam): [layers: ParamLayers, sizes: Scoped<SizesData>][] {
  return [layers, ...layers.folded].flatMap((source) => {
    const layer = facts.kind.startsWith('tensor') && requiredLayer(source, 'sizes');
    return layer && layer.data !== 'any' ? [[source, layer]] : [];
  });
}

export class OpSizes {
  /** Knows the named sizes, as well as all that the one given to the constructor does. */
  readonly compiler: Compiler;
  private readonly drafting: Compiler;
  private readonly required: readonly Required[];
  private readonly values: SizeValues;

  constructor(
    private readonly params: readonly LayeredParam[],
    private readonly flat: Flattened,
    plain: Compiler,
  ) {
    const stated = params.flatMap((param) => requiredSizes(param).map((found) => [param.facts, ...found] as const));
    const placeholders = findPlaceholders(
      stated.map(([, , layer]) => layer),
      plain,
    );
    this.drafting = plain.withSizes(placeholders);
    this.required = stated.map(([facts, layers, layer]) => ({ ...this.read(facts, layer), layers }));
    this.values = new SizeValues(findSources(this.required, placeholders), placeholders, plain);
    this.compiler = plain.withSizes(this.values.sizes);
    this.warnOfUnknown(placeholders);
  }

  private read(param: ParamFacts, layer: Scoped<SizesData>): Sized {
    const all = this.params.map(({ facts }) => facts);
    return { param, site: layer.site, ...readForms(layer, param, all, this.drafting) };
  }

  private warnOfUnknown(placeholders: ReadonlyMap<string, Placeholder>): void {
    const entries = this.required.flatMap(({ cases }) => cases.flatMap(({ forms = [] }) => forms.flat()));
    for (const name of new Set(namesIn(entries.map(({ value }) => value)))) {
      const site = placeholders.get(name)?.site;
      if (!site || this.values.size(name)?.param !== undefined) continue;
      this.compiler.warnAtHome(
        site,
        `no parameter gives ${name} a value, so its axis is not checked; write _ for any size`,
      );
    }
  }

  private of(name: string): Required[] {
    return this.required.filter(({ param }) => param.name === name);
  }

  /** Whether the parameter's sizes are checked in every call, before the rules and with the status of a wrong rank. */
  private isPlain({ param, layers }: Required): boolean {
    const { rules, without } = this.flat;
    const placesIt = (id: string | undefined): boolean => id === 'sizes' || id === `${param.name}.sizes`;
    const isDropped = without.some((id) => id.startsWith(`${param.name}.sizes`));
    return !layerOf(layers, 'when') && !isDropped && !rules.some((rule) => placesIt(placementOf(rule, without)));
  }

  /** The stated ranks, less those that the sizes rule out. */
  ranks(name: string, stated: readonly number[] | undefined): readonly number[] | undefined {
    return this.of(name).reduce((ranks, sized) => {
      if (!this.isPlain(sized) || sized.cases.some(({ forms }) => !forms)) return ranks;
      const forms = sized.cases.flatMap(({ forms = [] }) => forms);
      const all = ranks ?? Array.from({ length: MAX_RANK + 1 }, (_, rank) => rank);
      const left = all.filter((rank) =>
        forms.some((form) => (hasRun(form) ? rank >= fewestAxes(form) : rank === form.length)),
      );
      return left.length === all.length || forms.length === 0 ? ranks : left;
    }, stated);
  }

  /** For a reader: each case's forms. */
  describe(name: string): string[] | undefined {
    const lines = this.of(name).flatMap(({ cases }) =>
      cases.flatMap(({ forms, labels }) => {
        const where = labels.filter((label) => label !== 'otherwise').join(' and ');
        const otherwise = labels.includes('otherwise') ? ' otherwise' : '';
        return forms ? [`${forms.map(formText).join(' or ')}${otherwise}${where && ` where ${where}`}`] : [];
      }),
    );
    return lines.length > 0 ? [...new Set(lines)] : undefined;
  }

  private limitsOf({ param, layers }: Required): SizeLimits {
    const layer = layerOf(layers, 'when');
    const when =
      layer &&
      this.compiler.attempt((checker) => {
        const test = checkScoped(checker, layer, 'boolean');
        return { test, needs: neededParams(this.compiler, checker.unguarded, [test]) };
      });
    return { when, ranks: this.ranks(param.name, param.ranks) };
  }

  /** A parameter comes after those that give its names their values, so that their own faults are told first. */
  private inOrder(): Required[] {
    const positionOf = (name: string | undefined): number => this.params.findIndex(({ facts }) => facts.name === name);
    const placeOf = ({ param, cases }: Required): number => {
      const entries = cases.flatMap(({ forms = [] }) => forms.flat().map(({ value }) => this.values.filled(value)));
      const givers = sizesIn(entries, this.values).filter((size) => size.param !== param.name);
      return Math.max(positionOf(param.name), ...givers.map((size) => positionOf(size.param) + 0.5));
    };
    const places = new Map(this.required.map((sized) => [sized, placeOf(sized)]));
    return this.required.toSorted((a, b) => Number(places.get(a)) - Number(places.get(b)));
  }

  /** Those of the inputs or of the outputs. A parameter's checks are `x.sizes`, or `x.sizes#1` and so on. */
  checks(outputs: boolean): Check[] {
    const seen = new Set<string>();
    const isNew = ({ condition, when, needs }: Check, { param }: Sized): boolean => {
      const key = [condition, when].map((expr) => expr && printExpr(expr)).join();
      const isRepeat = seen.has(`${key} ${param.name}`) || seen.has(key);
      seen.add(needs.length === 0 && condition.written === undefined ? key : `${key} ${param.name}`);
      return !isRepeat;
    };
    const checks = this.inOrder().flatMap((sized) =>
      sizeChecks(sized, this.limitsOf(sized), this.values)
        .filter((check) => isNew(check, sized))
        .filter(() => (sized.param.direction === 'out') === outputs),
    );
    return checks.map((check) => {
      const own = checks.filter(({ id }) => id === check.id);
      return own.length > 1 ? { ...check, id: `${check.id}#${own.indexOf(check) + 1}` } : check;
    });
  }

  /** The shape that `sizes` or `defaultSizes` gives an omitted output, and whether it is the only one that fits. */
  infer(param: ParamFacts, layer: Scoped<SizesData>): { shape: Expr; isOnlyFit: boolean } | undefined {
    const sized = this.read(param, layer);
    const shape = inferredShape(
      sized,
      this.values,
      (name) => this.compiler.names.params.get(name)?.direction === 'out',
    );
    const isOnlyFit = sized.cases.every(
      ({ forms }) => forms?.length === 1 && forms[0].every(({ kind }) => kind !== 'either'),
    );
    return shape && { shape, isOnlyFit };
  }
}
