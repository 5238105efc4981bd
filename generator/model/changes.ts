// What differs between releases.
import type { Product } from '../../runtime/vocabulary/products.js';
import type { OpFile } from '../definition/files.js';
import type { ChangeData } from '../definition/schema.js';
import type { Site } from '../definition/site.js';
import { suggest } from '../support/suggest.js';
import type { Flattened, ParamLayers, Scoped } from './inherit.js';
import { NO_RENAMES, type Library } from './library.js';
import type { CParam, ReleaseFacts } from './op.js';
import { readParamFacts } from './param-facts.js';

function changedParam(
  name: string,
  base: ParamLayers | undefined,
  changes: readonly Scoped<ChangeData>[],
  products: readonly Product[] | undefined,
  library: Library,
): CParam {
  let layers = base?.layers ?? [];
  let cName = name;
  for (const { data, site } of changes) {
    if (!data.params || !Object.hasOwn(data.params, name)) continue;
    const { cName: stated, ...facts } = data.params[name];
    cName = stated ?? cName;
    const layer = {
      data: { const: layers.at(-1)?.data.const, ...facts },
      site: site.at('params', name),
      renames: NO_RENAMES,
    };
    layers = [...layers, layer];
  }
  const param = { layers, folded: base?.folded ?? [] };
  return { ...readParamFacts(name, param, products, library), cName };
}

function factsIn(
  changes: readonly Scoped<ChangeData>[],
  flat: Flattened,
  baseProducts: readonly Product[] | undefined,
  library: Library,
): ReleaseFacts {
  const stated = changes.findLast(({ data }) => data.products !== undefined);
  const products = stated ? library.products(stated.data.products ?? [], stated.site.at('products')) : baseProducts;
  const ordered = changes.findLast(({ data }) => data.order);
  const order = ordered?.data.order ?? [...flat.params.keys()];
  const changed = changes.flatMap(({ data, site }) =>
    Object.keys(data.params ?? {}).map((name): [string, Site] => [name, site.at('params', name)]),
  );
  for (const [name, site] of changed.filter(([other]) => !order.includes(other))) {
    site.error(`unknown parameter ${name}${suggest(name, order)}; a parameter of one release needs an order`, 'key');
  }
  const params = order.flatMap((name, index) => {
    if (flat.params.has(name) || changed.some(([other]) => other === name)) {
      return changedParam(name, flat.params.get(name), changes, products, library);
    }
    ordered?.site.at('order', index).error(`unknown parameter ${name}${suggest(name, flat.params.keys())}`);
    return [];
  });
  return { products, params };
}

export function readChanges(
  { data, site }: OpFile,
  flat: Flattened,
  { releases, products }: { releases: readonly string[]; products?: readonly Product[] },
  library: Library,
): Record<string, ReleaseFacts> {
  const byRelease = new Map<string, Scoped<ChangeData>[]>(releases.map((release) => [release, []]));
  for (const [key, change] of Object.entries(data.changes ?? {})) {
    const at = site.at('changes', key);
    for (const release of key.split(',').map((name) => name.trim())) {
      const changes = byRelease.get(release);
      if (changes) changes.push({ data: change, site: at, renames: NO_RENAMES });
      else at.error(`${release} is not among this op's releases${suggest(release, releases)}`, 'key');
    }
  }
  return Object.fromEntries(
    [...byRelease].flatMap(([release, changes]) =>
      changes.length > 0 ? [[release, factsIn(changes, flat, products, library)]] : [],
    ),
  );
}
