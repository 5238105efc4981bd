// Facts as a person would write them: with named sets and product groups wherever those match.
import { DTYPE_NAMES, type Dtype } from '../../../runtime/vocabulary/dtypes.js';
import { FORMAT_NAMES, isPrivateFormat, type Format } from '../../../runtime/vocabulary/formats.js';
import { PRODUCTS, type Product } from '../../../runtime/vocabulary/products.js';
import type { DtypesData, ParamData, RuleData, SizesData } from '../../definition/schema.js';
import type { Library } from '../../model/library.js';
import type { DtypesByProduct } from '../../model/op.js';
import { MAX_RANK } from '../../model/param-facts.js';
import { same } from '../facts.js';
import type { DtypeCell, DtypeRows, Form, Sizes } from '../statement.js';
import { groupBy } from '../../support/group-by.js';

type ListOn = (product: Product) => readonly Dtype[];

function oneOrMany<T>(items: T[]): T | T[] {
  return items.length === 1 ? items[0] : items;
}

export function ranksData(ranks: readonly number[] | undefined): NonNullable<ParamData['rank']> {
  if (!ranks) return 'any';
  const runs = [...groupBy(ranks.keys(), (index) => ranks[index] - index).values()].map((run) =>
    run.map((index) => ranks[index]),
  );
  const isOneRun = runs.length === 1;
  return oneOrMany(
    runs.flatMap((run): (number | string)[] =>
      run.length > (isOneRun ? 1 : 2) ? [`${run[0]}..${run.at(-1) === MAX_RANK ? '' : run.at(-1)}`] : run,
    ),
  );
}

export function formatsData(formats: readonly Format[] | undefined): string | string[] {
  if (!formats) return 'any';
  const hasAllPublic = FORMAT_NAMES.every((format) => isPrivateFormat(format) || formats.includes(format));
  return oneOrMany(hasAllPublic ? ['public', ...formats.filter(isPrivateFormat)] : [...formats]);
}

export function sizesData({ forms, layout }: Sizes): SizesData {
  const formData = (form: Form): (string | number)[] =>
    form.map((axis) => (/^\d{1,15}$/.test(axis) ? Number(axis) : axis));
  const anyOf = oneOrMany([...groupBy(forms, String).values()].map(([form]) => formData(form)));
  if (!layout) return anyOf;
  const cases = forms.map((form, index) => [layout.values[index].join(', '), formData(form)] as const);
  // A null layout stands for one of these, and a page may not name them all.
  return { by: layout.by, ...Object.fromEntries(cases), else: anyOf };
}

export class Compactor {
  /** The largest first. */
  private readonly sets: readonly (readonly [string, DtypesByProduct])[];

  constructor(private readonly library: Library) {
    const size = (set: DtypesByProduct): number =>
      PRODUCTS.reduce((sum, product) => sum + (set[product]?.length ?? 0), 0);
    this.sets = [...library.dtypeSets]
      .filter(([name]) => library.generalDtypeSets.has(name))
      .sort(([, a], [, b]) => size(b) - size(a));
  }

  private productNames(products: readonly Product[]): string[] {
    const [name, members = []] =
      [...this.library.productGroups]
        .filter(([, group]) => group.length > 1 && group.every((product) => products.includes(product)))
        .sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
    return [...products.filter((product) => !members.includes(product)), ...(name ? [name] : [])];
  }

  products(products: readonly Product[] = PRODUCTS): string | string[] {
    return oneOrMany(this.productNames(products));
  }

  /** Names for as much as possible of what the products share, and what that leaves of each one's list. */
  private cover(products: readonly Product[], listOn: ListOn): { names: string[]; leftOn: ListOn } {
    const left = new Map(products.map((product) => [product, listOn(product)]));
    const leftOn: ListOn = (product) => left.get(product) ?? [];
    // A pair is no shorter by its name, which would only mislead as part of a longer list.
    const isWorthNaming = (set: DtypesByProduct): boolean =>
      PRODUCTS.some((product) => (set[product]?.length ?? 0) > 2) || listOn(products[0]).length === 2;
    const sets = this.sets.filter(
      ([, set]) => isWorthNaming(set) && products.every((product) => (set[product]?.length ?? 0) > 1),
    );
    const candidates: (readonly [string, (product: Product) => readonly Dtype[]])[] = [
      ...sets.map(([name, set]) => [name, (product: Product) => set[product] ?? []] as const),
      ...DTYPE_NAMES.filter((dtype) => leftOn(products[0]).includes(dtype)).map(
        (dtype) => [dtype, () => [dtype]] as const,
      ),
    ];
    const names = candidates.flatMap(([name, on]) => {
      if (!products.every((product) => on(product).every((dtype) => leftOn(product).includes(dtype)))) return [];
      for (const product of products)
        left.set(
          product,
          leftOn(product).filter((dtype) => !on(product).includes(dtype)),
        );
      return name;
    });
    return { names, leftOn };
  }

  /** By product, what turns `before` into `after`. */
  private steps(
    products: readonly Product[],
    before: DtypesByProduct,
    after: DtypesByProduct,
  ): [Product[], string | string[]][] {
    const without =
      (a: DtypesByProduct, b: DtypesByProduct): ListOn =>
      (product) =>
        a[product]?.filter((dtype) => !b[product]?.includes(dtype)) ?? [];
    const [gained, lost] = [without(after, before), without(before, after)];
    const stepOn = (product: Product): unknown[] =>
      after[product] ? [!before[product], gained(product), lost(product)] : [!before[product]];
    const differing = products.filter(
      (product) => !before[product] !== !after[product] || gained(product).length + lost(product).length > 0,
    );
    return [...groupBy(differing, (product) => JSON.stringify(stepOn(product))).values()].map((group) => {
      if (!after[group[0]]) return [group, 'any'];
      const [plus, minus] = [gained, lost].map((listOn) => this.cover(group, listOn).names);
      return [
        group,
        before[group[0]] ? [...plus.map((name) => `+${name}`), ...minus.map((name) => `-${name}`)] : oneOrMany(plus),
      ];
    });
  }

  private byProduct(steps: readonly [Product[], string | string[]][]): Record<string, string | string[]> {
    return Object.fromEntries(steps.map(([group, list]) => [this.productNames(group).join(', '), list]));
  }

  /** Stands alone: it replaces whatever was inherited. */
  dtypes(dtypes: DtypesByProduct | undefined, products: readonly Product[] = PRODUCTS): DtypesData {
    if (!dtypes) return 'any';
    const { names, leftOn } = this.cover(products, (product) => dtypes[product] ?? []);
    if (names.length === 0)
      return this.byProduct(
        this.steps(
          products,
          Object.fromEntries(products.flatMap((product) => (dtypes[product] ? [] : [[product, []]]))),
          dtypes,
        ),
      );
    const shared = Object.fromEntries(
      products.map((product) => [product, dtypes[product]?.filter((dtype) => !leftOn(product).includes(dtype))]),
    );
    const steps = this.steps(products, shared, dtypes);
    return steps.length > 0 ? { all: oneOrMany(names), ...this.byProduct(steps) } : oneOrMany(names);
  }

  /** Products with the same rows share them. */
  rows(byProduct: DtypeRows['rows'], products: readonly Product[] = PRODUCTS): NonNullable<RuleData['rows']> {
    const cellData = (cell: DtypeCell): string | null | (string | null)[] =>
      oneOrMany(cell.map((item) => (item === 'null' ? null : item)));
    const limited = products.filter((product) => byProduct[product]);
    const groups = [...groupBy(limited, (product) => JSON.stringify(byProduct[product])).values()].map((group) => ({
      group,
      rows: (byProduct[group[0]] ?? []).map((row) => row.map(cellData)),
    }));
    if (groups[0]?.group.length === products.length) return groups[0].rows;
    return Object.fromEntries(groups.map(({ group, rows }) => [this.productNames(group).join(', '), rows]));
  }

  /** With + and -, so that it stays right when `before` is corrected. */
  amendments(
    before: DtypesByProduct,
    after: DtypesByProduct,
    products: readonly Product[] = PRODUCTS,
  ): DtypesData | undefined {
    const steps = this.steps(products, before, after);
    if (steps.length === 0) return undefined;
    return same(steps[0][0], products) ? steps[0][1] : this.byProduct(steps);
  }
}
