import { readFileSync } from 'node:fs';
import { ops, scope, type Tensor } from 'node-cann';
import { describe, expect, test } from 'vitest';
import { expectValues, isRecorded, packed, parse, readCases, scattered, type Case, type Recorded } from './recorded.js';

type Layout = typeof packed;

const cases = readCases();
const names = [...new Set(cases.map(({ op }) => op))];
// The size of these outputs depends on the data, so a caller cannot give one that fits exactly.
const SIZED_BY_DATA = new Set(['Nonzero', 'MaskedSelect']);

function build(value: any, layout: Layout): any {
  if (isRecorded(value)) return layout(parse(value));
  if (Array.isArray(value)) return value.map((item) => build(item, layout));
  if (value === null || typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, build(item, layout)]));
}

function call(op: string, args: Case['args'], options?: object) {
  const wrapper = (ops as any)[op.replace(/^[A-Z]/, (letter) => letter.toLowerCase())];
  return wrapper(...(Array.isArray(args) ? args : [args]), ...(options ? [options] : []));
}

function expectAnswer(example: Case, result: any, args: any) {
  const outputs = [result].flat();
  const wanted = example.want.flat();
  const label = JSON.stringify(example.args);
  expect(outputs).toHaveLength(wanted.length);
  wanted.forEach((want, index) => want !== null && expectValues(outputs[index], parse(want), !!example.exact, label));
  for (const [name, want] of Object.entries(example.updates ?? {})) expectValues(args[name], parse(want), false, label);
}

/** Outputs of the right shapes and dtypes that hold none of the right values. */
function blankOutputs({ want }: Case) {
  const blank = (recorded: Recorded) =>
    scattered({ ...recorded, values: recorded.values.map((value) => (value == 1 ? 0 : 1)) });
  const outputs = want.map((entry) => (entry === null ? undefined : build(entry, blank)));
  return outputs.length === 1 ? outputs[0] : outputs;
}

/** An input that could take the result. */
function reusableInput({ want: [want, ...others] }: Case, args: Case['args']): Tensor | undefined {
  if (!isRecorded(want) || others.length > 0) return undefined;
  const { dtype, shape } = parse(want);
  return Object.values(args).find((arg) => arg?.dtype === dtype && String(arg.shape) === String(shape));
}

// The simulator checks rules before each call, so every case is also one that its op's definition must accept.
describe.each(names)('aclnn%s matches PyTorch', (op) => {
  const own = cases.filter((example) => example.op === op);
  const forEach = (examples: Case[], layout: Layout, check: (example: Case, args: any) => void) => () => {
    for (const example of examples) scope(() => check(example, build(example.args, layout)));
  };
  const inferring = (example: Case, args: any) => expectAnswer(example, call(op, args), args);

  test('with its outputs inferred', forEach(own, packed, inferring));

  test(
    'on strided views',
    forEach(own, scattered, (example, args) => {
      const infers = op.startsWith('Inplace') || op.startsWith('Foreach') || SIZED_BY_DATA.has(op);
      expectAnswer(example, call(op, args, infers ? undefined : { out: blankOutputs(example) }), args);
    }),
  );

  if (!op.startsWith('Inplace') && !SIZED_BY_DATA.has(op)) {
    test(
      'writing over an input that fits',
      forEach(own, packed, (example, args) => {
        expectAnswer(example, call(op, args, { out: reusableInput(example, args) }), args);
      }),
    );
  }

  const twins = own.filter(({ twin }) => twin);
  if (twins.length > 0) {
    test(
      'in place',
      forEach(twins, scattered, (example, args) => {
        const want = (example.want[0] as string).replace(/^bool/, args[0].dtype);
        expect(call(`Inplace${op}`, args)).toBe(args[0]);
        expectAnswer({ ...example, want: [want] }, args[0], args);
      }),
    );
  }
});

test('every computed op has recorded answers', () => {
  const computed = readFileSync(new URL('../../native/sim/ops/computed.txt', import.meta.url), 'utf8');
  const recorded = cases.flatMap(({ op, twin }) => [`aclnn${op}`, ...(twin ? [`aclnnInplace${op}`] : [])]);
  expect([...new Set(recorded)].sort()).toEqual(computed.trim().split('\n'));
});
