// The op reference as Markdown: an index, and a page for each category.
import type { Definition } from '../model/op.js';
import { describeDtypes, isOp } from '../model/op-facts.js';
import type { Condition, ReferenceEntry } from './reference-entry.js';
import { GENERATED_NOTICE } from '../source/text.js';

export type ListedOp = Pick<ReferenceEntry, 'name' | 'simulated' | 'needsOut'>;

export interface Category {
  readonly name: string;
  /** Where the name will not do. */
  readonly title?: string;
  readonly ops: readonly ListedOp[];
}

const NOTICE = `<!-- ${GENERATED_NOTICE} -->`;

/** One line of text that shows as it is, in a table too. */
function plain(text: string): string {
  return text.replace(/[\\`*<>|&~$#]|\](?=[(:[])|(?<!\w)_|_(?!\w)|^[-+=]|(?<=^\d+)[.)](?= |$)/g, '\\$&');
}

/** A code span in a table's cell. */
function code(text: string): string {
  // Neither can be escaped reliably in a span.
  return /[`\\]/.test(text) ? plain(text) : `\`${text.replaceAll('|', '\\|')}\``;
}

function table(header: readonly string[], rows: readonly (readonly string[])[]): string[] {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  return rows.length > 0 ? [[line(header), line(header.map(() => '---')), ...rows.map(line)].join('\n')] : [];
}

function conditionRow({ status, test, scope, message }: Condition): string[] {
  const limited = scope ? `${code(test)}, ${plain(scope)}` : code(test);
  return status ? [limited, `${status}: ${plain(message)}`] : [`Accepted at once if ${limited}`, ''];
}

function joined(blocks: readonly string[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

export function opSection(op: Definition, entry: ReferenceEntry): string {
  const facts = [
    `- ${op.kind === 'aclop' ? 'Op type' : 'C name'}: \`${op.symbol}\``,
    ...(isOp(op) ? [`- Products: ${op.products ? op.products.join(', ') || 'none' : 'not stated'}`] : []),
    ...(op.kind === 'function' ? [`- Library: ${op.library}`] : []),
    ...(op.releases.length > 0 ? [`- Releases: ${op.releases.join(', ')}`] : []),
    ...(isOp(op) ? op.unconfirmedIn : []).map(
      (release) => `  - ${release}: unconfirmed, since no prototype is known there or later.`,
    ),
    ...entry.changes.map((change) => `  - ${plain(change)}`),
    ...(op.kind === 'function' ? [] : [`- Simulated: ${entry.simulated ? 'yes' : 'no'}`]),
  ];
  const params = entry.params.map(({ name, direction, notes }, index) => [
    `\`${name}\`${direction === 'in' ? '' : ` (${direction})`}`,
    (isOp(op) && index < op.params.length && describeDtypes(op, op.params[index])) || '',
    plain(notes),
  ]);
  return joined([
    `## ${plain(entry.name)}`,
    plain(entry.summary),
    entry.deprecated === undefined ? '' : `**Deprecated.** ${plain(entry.deprecated)}`,
    // The signature starts with the op's name, so no text in it can close the fence.
    `\`\`\`text\n${entry.signature}\n\`\`\``,
    facts.join('\n'),
    ...table(['Parameter', 'Dtypes', 'Notes'], params),
    ...table(['Condition', 'Otherwise'], entry.conditions.map(conditionRow)),
    ...table(
      ['Term', 'Stands for'],
      entry.terms.map((term) => term.map(code)),
    ),
  ]);
}

function page(blocks: readonly string[]): string {
  return `${joined([NOTICE, ...blocks])}\n`;
}

function link({ name }: ListedOp, file = ''): string {
  return `[${plain(name)}](${file}#${name.toLowerCase()})`;
}

export function indexPage(categories: readonly Category[], otherKinds: readonly Category[]): string {
  const fileOf = ({ name }: Category): string => `${name}.md`;
  const counts = (ops: Category['ops']): string[] =>
    [ops, ops.filter((op) => op.simulated), ops.filter((op) => op.needsOut)].map(({ length }) => String(length));
  const rows = categories.map((category) => [
    `[${plain(category.name)}](${fileOf(category)})`,
    ...counts(category.ops),
  ]);
  const needingOut = categories.flatMap((category) =>
    category.ops.filter((op) => op.needsOut).map((op) => `- ${link(op, fileOf(category))}`),
  );
  return page([
    '# Op reference',
    'To search the ops, or filter them by product, release and dtype, open [index.html](index.html) in a browser. It works offline.',
    'In a release after the last that it lists, an op is unconfirmed: it is called by its newest known prototype, which the vendor may have changed. `node-cann verify` compares it with the installed headers.',
    "A parameter with no dtypes listed is limited by the op's conditions alone. The conditions are listed in the order in which they are checked; one that reads an absent optional parameter is skipped.",
    ...table(
      ['Category', 'Ops', 'Simulated', 'Need `out`'],
      [...rows, ['All', ...counts(categories.flatMap(({ ops }) => ops))]],
    ),
    otherKinds.map((kind) => `- [${kind.title}](${fileOf(kind)}): ${kind.ops.length}`).join('\n'),
    '## Ops that need `out`',
    needingOut.length > 0
      ? 'The shape or dtype of an output cannot be inferred from the inputs, so allocate it and pass `{ out }`.'
      : 'None.',
    needingOut.join('\n'),
  ]);
}

export function categoryPage({ name, title = name, ops }: Category, sections: readonly string[]): string {
  const links = ops.map((op) => `· ${link(op)}`);
  return page([`# ${plain(title)}`, `[All categories](README.md)\n${links.join('\n')}`, ...sections]);
}
