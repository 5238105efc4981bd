export const TARGETS = {
  callVsCpp: 2,
  allocatingCallVsCpp: 4,
  callVsKoffi: 0.2,
  fusedCallVsCpp: 2.5,
  checkedCallVsCpp: 5,
  generateVsParse: 4,
  oneEditVsParse: 1,
  generateTenfold: 11,
  startupVsNode: 2.5,
  varyingHeldVsUsed: 2,
  growingHeldVsUsed: 2,
  streamsHeldVsUsed: 2,
  smallTensorMallocs: 20,
};

export interface Row {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  /** What the value is divided by, in the same unit. */
  readonly baseline?: readonly [name: string, value: number];
  /** The figure of that name is the worst of the rows that have it: a ratio, or with no baseline a count. */
  readonly key?: keyof typeof TARGETS;
}

const ratioOf = ({ value, baseline }: Row): number => value / (baseline?.[1] ?? 1);
const show = (value: number): string => String(value >= 100 ? Math.round(value) : Number(value.toPrecision(3)));

export function ratios(rows: readonly Row[]): Record<string, number> {
  const worst = (key: string): number => Math.max(...rows.filter((row) => row.key === key).map(ratioOf));
  return Object.fromEntries(Object.keys(TARGETS).map((key) => [key, Number(worst(key).toFixed(3))]));
}

function markdown(cells: readonly string[][]): string {
  const widths = cells[0].map((_, column) => Math.max(...cells.map((line) => line[column].length)));
  const lines = cells.toSpliced(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  return lines.map((line) => `| ${line.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`).join('\n');
}

export function tables(rows: readonly Row[]): string {
  const details = rows.map((row) => {
    const { name, value, unit, baseline } = row;
    const compared = baseline ? [baseline[0], `${show(baseline[1])} ${unit}`, show(ratioOf(row))] : ['', '', ''];
    return [name, `${show(value)} ${unit}`.trim(), ...compared];
  });
  const measured = ratios(rows);
  const summary = Object.entries(TARGETS).map(([key, target]) => {
    return [key, show(measured[key]), `≤ ${target}`, measured[key] <= target ? 'met' : 'missed'];
  });
  return [
    markdown([['Measure', 'node-cann', 'Baseline', '', 'Ratio'], ...details]),
    markdown([['Key', 'Ratio', 'Target', ''], ...summary]),
  ].join('\n\n');
}
