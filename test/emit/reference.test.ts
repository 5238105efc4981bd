import { expect, test } from 'vitest';
import { emitReference } from '../../generator/emit/reference.js';
import { answer, relevance } from '../../generator/emit/templates/reference/answer.js';
import { probeModel } from './definitions.js';

const DEFINITION = `summary: Looks rows up.
releases: [8.5.0, 9.1.0]
products: [atlas-inference, atlas-a2]
params:
  indices: { type: tensor, dtypes: [int64] }
  table: { type: tensor, rank: 2, dtypes: { all: [float32], atlas-a2: [+bfloat16] } }
  mode: { type: int64, values: { sum: 0, mean: 1 }, default: 1 }
  out: { type: tensor, direction: out }
rules:
  - { require: 'mode === 0 || mode === 1', message: 'mode is {mode}', since: 9.1.0 }
changes:
  8.5.0: { params: { table: { dtypes: [-bfloat16] } } }
`;

function pages() {
  const [index, category, html] = emitReference(probeModel(DEFINITION)).map(({ text }) => text);
  return { index, category, html, ...JSON.parse(/type="application\/json">(.*?)<\/script/s.exec(html)![1]) };
}

test('the Markdown gives the signature, dtypes, conditions and releases, and lists the ops that need out', () => {
  const { index, category } = pages();
  expect(category).toContain(
    "probe(indices: Tensor, table: Tensor, mode: 'sum' | 'mean' | Int = 'mean', { out, stream? }): Tensor",
  );
  expect(category).toContain('| `table` | float32; also bfloat16 on atlas-a2 | Rank: 2. |');
  expect(category).toContain('| `mode === 0 \\|\\| mode === 1`, in 9.1.0 | 161002: mode is {mode} |');
  expect(category).toContain(
    '- Releases: 8.5.0, 9.1.0\n  - 9.2.0-beta.2: unconfirmed, since no prototype is known there or later.\n  - 8.5.0: table takes float32.\n- Simulated: no',
  );
  expect(index).toContain('- [probe](probes.md#probe)');
});

test('a long let stands by its name, and is explained once', () => {
  const lets = "let: { rows: 'table.shape[0] * table.shape[1] + indices.shape[0]', short: mode + 1 }\n";
  const yaml = DEFINITION.replace(
    'rules:\n',
    `${lets}rules:\n  - { require: short * 2 < rows, message: few }\n  - { require: rows !== 7, message: seven }\n`,
  );
  const { text } = emitReference(probeModel(yaml))[1];
  expect(text).toContain('| `(mode + 1) * 2 < rows` |');
  expect(text.split('table.shape[0] * table.shape[1]')).toHaveLength(2);
  expect(text).toContain('| `rows` | `table.shape[0] * table.shape[1] + indices.shape[0]` |');
});

test('the page has a line for each op, and loads nothing', () => {
  const { html } = pages();
  expect(html).toMatch(/^\{"name":"probe".*\}$/m);
  expect(html).not.toMatch(/\b(src|href)=|^import |@import|https?:/m);
});

test.each([
  [{ product: 'atlas-a2', dtype: 'bfloat16' }, 'yes', 'atlas-a2'],
  [{ product: 'atlas-inference', dtype: 'bfloat16' }, 'no', 'bfloat16 only on atlas-a2'],
  [{ product: 'atlas-a2', dtype: 'bfloat16', release: '8.5.0' }, 'no', 'no bfloat16'],
  [{ dtype: 'int64' }, 'partly', 'int64 only for indices'],
  [{ product: 'atlas-a3' }, 'no', 'not on atlas-a3'],
  [{ release: '8.1.RC1' }, 'no', 'not known in 8.1.RC1'],
  [{ release: '9.2.0-beta.2' }, 'unknown', 'unconfirmed in 9.2.0-beta.2'],
])('the page answers %o', (filters, verdict, text) => {
  const { ops, choices } = pages();
  expect(answer(ops[0], filters, choices)).toEqual({ verdict, text });
});

test('the search ranks a name above a part of one, and that above the summary', () => {
  const [op] = pages().ops;
  const searches = ['aclnnProbeGetWorkspaceSize', 'pro', 'robe', 'rows looks', 'matmul'];
  expect(searches.map((search) => relevance(op, search))).toEqual([5, 4, 3, 2, 0]);
});
