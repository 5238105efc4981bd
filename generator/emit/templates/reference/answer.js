// The reference page's search and filters.

/** The dtypes that a parameter takes on a product, or undefined where its definition does not limit them. */
export function dtypesOn(variant, param, product) {
  const byProducts = Object.hasOwn(variant.dtypes, param) ? variant.dtypes[param] : {};
  const key = Object.keys(byProducts).find((products) => products.split(' ').includes(product)) ?? 'all';
  return byProducts[key]?.split(' ').filter(Boolean);
}

/** The facts in a release; with none chosen, in the definition's own. An op of no release is in all of them. */
export function variantIn(op, release) {
  if (!release || op.variants.every(({ releases }) => releases.length === 0)) return op.variants[0];
  return op.variants.find(({ releases }) => releases.includes(release));
}

/** The releases after the last in which the op's prototype is known. `releases` has the oldest first. */
export function unconfirmedIn(op, releases) {
  const last = releases.findLastIndex((release) => op.variants.some((variant) => variant.releases.includes(release)));
  return last < 0 ? [] : releases.slice(last + 1);
}

function answerForDtype(op, variant, products, dtype) {
  const takes = (param) => products.filter((product) => dtypesOn(variant, param, product)?.includes(dtype));
  const able = takes(op.subject);
  if (able.length > 0) return { verdict: 'yes', text: able.join(', ') };
  if (op.subject && products.some((product) => !dtypesOn(variant, op.subject, product))) {
    return { verdict: 'unknown', text: `no dtypes are listed for ${op.subject}` };
  }
  const others = Object.keys(variant.dtypes).filter((param) => takes(param).length > 0);
  if (others.length > 0) return { verdict: 'partly', text: `${dtype} only for ${others.join(', ')}` };
  const elsewhere = variant.products?.filter((product) => dtypesOn(variant, op.subject, product)?.includes(dtype));
  return { verdict: 'no', text: elsewhere?.length ? `${dtype} only on ${elsewhere.join(', ')}` : `no ${dtype}` };
}

/** Whether the op can run with the chosen product, release and dtype: yes, partly, unknown or no, and a few words. */
export function answer(op, { product, release, dtype }, choices) {
  const variant = variantIn(op, release);
  if (unconfirmedIn(op, choices.releases).includes(release))
    return { verdict: 'unknown', text: `unconfirmed in ${release}` };
  if (!variant) return { verdict: 'no', text: `not known in ${release}` };
  const products = (variant.products ?? choices.products).filter((name) => !product || name === product);
  if (product && products.length === 0) return { verdict: 'no', text: `not on ${product}` };
  const found = dtype ? answerForDtype(op, variant, products, dtype) : { verdict: 'yes', text: products.join(', ') };
  if (variant.products || found.verdict !== 'yes') return found;
  return { verdict: product ? 'unknown' : 'yes', text: 'its products are not stated' };
}

/** 0 where the op does not match every word; higher for a better match. */
export function relevance(op, search) {
  const fold = (text) => text.toLowerCase().replaceAll('_', '');
  const words = fold(search)
    .replace(/getworkspacesize|(aclop\.)?ops\./g, '')
    .split(/\s+/)
    .filter(Boolean);
  const [name, symbol, whole] = [fold(op.name), fold(op.symbol), words.join('')];
  if (!whole) return 1;
  if (name === whole || symbol === whole) return 5;
  if (name.startsWith(whole) || symbol.startsWith(whole)) return 4;
  if (words.every((word) => symbol.includes(word))) return 3;
  const text = fold(`${op.symbol} ${op.category} ${op.summary}`);
  return words.every((word) => text.includes(word)) ? 2 : 0;
}
