// A report for people. Ops with the same change share a line, which keeps hundreds of them readable.
import { code, type OpChange, type Report, type Topic } from './change.js';

const HEADINGS: Readonly<Record<Topic, string>> = {
  caller: "Changes that break a caller's code",
  abi: 'Prototypes: ABI changes',
  products: 'Products',
  dtypes: 'Dtypes',
  rules: 'Rules',
  cosmetic: 'Prototypes: cosmetic changes',
  other: 'Other changes',
};

const WIDTH = 116;

const VERDICTS = {
  A: '**A** (major) must rise: there are incompatible changes',
  B: '**B** (minor) must rise: the interface grows, and nothing is incompatible',
  C: '**C** (patch) must rise: nothing is added, and nothing is incompatible',
};

function wrapped(symbols: readonly string[], indent = ''): string {
  const lines = [indent];
  for (const word of symbols.map((symbol, index) => `${symbol}${index + 1 < symbols.length ? ',' : ''}`)) {
    const last = lines[lines.length - 1];
    if (last === indent || last.length + word.length < WIDTH)
      lines[lines.length - 1] += `${last === indent ? '' : ' '}${word}`;
    else lines.push(indent + word);
  }
  return lines.join('\n');
}

function grouped(pairs: readonly (readonly [key: string, value: string])[]): [string, string[]][] {
  const groups = new Map<string, string[]>();
  for (const [key, value] of pairs) if (!groups.get(key)?.push(value)) groups.set(key, [value]);
  return [...groups];
}

/** The gravest first. Changes that several ops share are listed by change, and the rest by op. */
function changeLines(changes: readonly OpChange[], noun = 'ops'): string {
  const lines = (['A', 'B', 'C'] as const).flatMap((level) => {
    const own = changes.filter((change) => change.level === level);
    const byText = grouped(
      own.map(({ text, releases, symbol }) => [`${text}${releases ? ` (in ${releases.join(', ')})` : ''}`, symbol]),
    );
    const shared = byText.filter(([, symbols]) => symbols.length > 1).sort((a, b) => b[1].length - a[1].length);
    const byOp = grouped(
      byText.filter(([, symbols]) => symbols.length === 1).map(([text, [symbol]]) => [symbol, text]),
    );
    return [
      ...shared.map(
        ([text, symbols]) => `- [${level}] ${text} (${symbols.length} ${noun}):\n${wrapped(symbols, '  ')}`,
      ),
      ...byOp.map(([symbol, texts]) => `- [${level}] ${symbol}: ${texts.join('; ')}`),
    ];
  });
  return lines.join('\n');
}

interface Section {
  readonly heading: string;
  readonly count: number;
  readonly body: string;
}

function sectionsOf({ from, to, added, removed, notInSources, backInSources, changes, functions }: Report): Section[] {
  const list = (heading: string, symbols: readonly string[], remark = ''): Section => {
    return { heading, count: symbols.length, body: `${remark}${wrapped(symbols)}` };
  };
  const topics = Object.entries(HEADINGS).map(([topic, heading]): Section => {
    const own = changes.filter((change) => change.topic === topic);
    return { heading, count: new Set(own.map(({ symbol }) => symbol)).size, body: changeLines(own) };
  });
  return [
    topics[0],
    list('Removed', removed),
    list('Added', added),
    ...topics.slice(1),
    {
      heading: 'Functions that node-cann itself calls',
      count: functions.length,
      body: changeLines(functions, 'functions'),
    },
    list(
      `Not in the sources of ${to}`,
      notInSources,
      'Those sources are partial, so these ops may well still exist.\n\n',
    ),
    list(`Not in the sources of ${from}`, backInSources, 'An earlier release has these ops, so they are not new.\n\n'),
  ].filter(({ count }) => count > 0);
}

export function asMarkdown(report: Report): string {
  const sections = sectionsOf(report);
  const table = ['| Change | Ops |', '|---|---|', ...sections.map(({ heading, count }) => `| ${heading} | ${count} |`)];
  const parts = [
    `# From ${code(report.from)} to ${code(report.to)}`,
    `Version A.B.C: ${report.bump ? VERDICTS[report.bump] : 'no part need rise, since no change was found'}.`,
    ...(sections.length > 0 ? [table.join('\n')] : []),
    ...sections.map(({ heading, body }) => `## ${heading}\n\n${body}`),
  ];
  return `${parts.join('\n\n')}\n`;
}
