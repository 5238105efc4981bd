/* global document, FormData, history, location, URLSearchParams, window */
import { answer, dtypesOn, relevance, unconfirmedIn, variantIn } from './answer.js';

const { choices, ops } = JSON.parse(document.getElementById('data').textContent);
const form = document.getElementById('filters');
const HEADINGS = {
  yes: 'Supported',
  partly: 'Supported for some parameters',
  unknown: 'Not known',
  no: 'Not supported',
};

/** Strings become text nodes, so nothing from a definition is ever read as HTML. */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children.filter(Boolean));
  return made;
}

function table(header, rows) {
  const row = (tag, cells) => element('tr', '', ...cells.map((cell) => element(tag, '', ...[cell].flat())));
  return rows.length > 0 && element('table', '', row('th', header), ...rows.map((cells) => row('td', cells)));
}

function dtypesCell(variant, param, chosen) {
  const products = (variant.products ?? choices.products).filter((name) => !chosen.product || name === chosen.product);
  const groups = new Map();
  for (const product of products) {
    const dtypes = dtypesOn(variant, param, product)?.join(', ') ?? 'any';
    groups.set(dtypes, [...(groups.get(dtypes) ?? []), product]);
  }
  if (groups.size === 1 && groups.has('any')) return '';
  return [...groups].map(([dtypes, names]) => {
    const marked = dtypes.split(/(, )/).map((word) => (word === chosen.dtype ? element('b', 'yes', word) : word));
    return element('div', '', groups.size > 1 && element('span', 'faint', `${names.join(', ')}: `), ...marked);
  });
}

function body(op, chosen) {
  const variant = variantIn(op, chosen.release) ?? op.variants[0];
  const onProduct = variant.products?.includes(chosen.product) === false ? { ...chosen, product: '' } : chosen;
  const releases = choices.releases.filter((release) => op.variants.some((other) => other.releases.includes(release)));
  const facts = [
    `${op.kind === 'aclop' ? 'Op type' : 'C name'}: ${op.symbol}`,
    `Category: ${op.category}`,
    `Products: ${variant.products?.join(', ') ?? 'not stated'}`,
    releases.length > 0 && `Releases: ${releases.join(', ')}`,
    ...unconfirmedIn(op, choices.releases).map(
      (release) => `Unconfirmed in ${release}: no prototype is known there or later.`,
    ),
    ...op.changes.map((change) => `In ${change}`),
    `Simulated: ${op.simulated ? 'yes' : 'no'}`,
    op.needsOut && 'Needs out: an output cannot be inferred.',
    op.deprecated !== undefined && `Deprecated: ${op.deprecated}`,
  ];
  const params = op.params.map(({ name, direction, notes }) => [
    [element('span', 'name', name), direction !== 'in' && ` (${direction})`],
    dtypesCell(variant, name, onProduct),
    notes,
  ]);
  const conditions = op.conditions.map(({ status, test, scope, message }) => [
    [!status && 'Accepted at once if ', element('code', '', test), scope && element('div', 'faint', scope)],
    status && `${status}: ${message}`,
  ]);
  return element(
    'div',
    'body',
    element('pre', '', op.signature),
    ...facts.map((fact) => fact && element('div', '', fact)),
    table(['Parameter', onProduct.product ? `Dtypes on ${onProduct.product}` : 'Dtypes', 'Notes'], params),
    table(['Condition', 'Otherwise'], conditions),
    table(
      ['Term', 'Stands for'],
      op.terms.map((term) => term.map((text) => element('code', '', text))),
    ),
  );
}

function row({ op, verdict, text, rank }, chosen, isAsked) {
  const name = element('span', op.deprecated === undefined ? 'name' : 'name deprecated', op.name);
  const reply = element('span', `answer ${isAsked ? verdict : ''}`, text);
  const details = element('details', '', element('summary', '', name, element('span', '', op.summary), reply));
  const fill = () => details.children.length === 1 && details.append(body(op, chosen));
  details.addEventListener('toggle', fill);
  if (rank === 5) {
    details.open = true;
    fill();
  }
  return details;
}

/** A single op comes after the aclnn op of its name. */
function isSingle({ op }) {
  return Number(op.kind === 'aclop');
}

function render() {
  const chosen = Object.fromEntries(new FormData(form));
  const isAsked = Boolean(chosen.product || chosen.release || chosen.dtype);
  const matches = ops
    .filter((op) => !chosen.kind || op.kind === chosen.kind || op[chosen.kind])
    .map((op) => ({ op, rank: relevance(op, chosen.search), ...answer(op, chosen, choices) }))
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => b.rank - a.rank || isSingle(a) - isSingle(b) || a.op.name.localeCompare(b.op.name, 'en'));
  // Someone who asks after an op by name is owed a no, and before the ops that merely resemble it.
  const named = matches.find(({ rank }) => rank === 5)?.verdict;
  const verdicts = new Set([named, 'yes', 'partly', 'unknown', chosen.search.trim() && 'no'].filter(Boolean));
  const sections = [...verdicts].flatMap((verdict) => {
    const rows = matches.filter((match) => match.verdict === verdict).map((match) => row(match, chosen, isAsked));
    return rows.length > 0
      ? [element('section', '', isAsked && element('h2', verdict, `${HEADINGS[verdict]} (${rows.length})`), ...rows)]
      : [];
  });
  document.getElementById('results').replaceChildren(...sections);
  const supported = matches.filter(({ verdict }) => verdict === 'yes').length;
  const count = isAsked ? `${supported} of ${matches.length} ops supported` : `${matches.length} of ${ops.length} ops`;
  const caveat = chosen.dtype ? ". The dtype is that of an op's main input; its conditions may limit it further." : '';
  document.getElementById('count').textContent = count + caveat;
}

function readAddress() {
  const wanted = new URLSearchParams(location.hash.slice(1));
  for (const field of form.elements) {
    field.value = wanted.get(field.name) ?? '';
    if (field.selectedIndex === -1) field.value = '';
  }
  render();
}

for (const [field, names] of [
  ['product', choices.products],
  ['release', choices.releases],
  ['dtype', choices.dtypes],
]) {
  form.elements[field].append(...names.map((name) => element('option', '', name)));
}
form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('input', () => {
  render();
  history.replaceState(null, '', `#${new URLSearchParams([...new FormData(form)].filter(([, value]) => value))}`);
});
window.addEventListener('hashchange', readAddress);
readAddress();
