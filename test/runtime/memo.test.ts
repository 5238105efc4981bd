// A repeated call skips its checks and its encoding, and must be no different for that.
import { configure, empty, memoryStats, ones, ops, scalar, scope, Stream, tensor } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { MARKS_OF_A_TASK, task } from '../../runtime/memory/task.js';
import { Operator } from '../../runtime/op/operator.js';
import { expectCleanAfterEach, scoped } from './support.js';

expectCleanAfterEach();

const loose = ops as any;
const everyStep = vi.spyOn(Operator.prototype, 'call');
afterEach(() => everyStep.mockClear());

/** Makes a call until it is remembered. */
function learn(call: () => unknown) {
  for (let round = 0; round < 3; round++) scope(() => void call());
  everyStep.mockClear();
}

function outcomeOf(call: () => unknown) {
  const read = (result): unknown =>
    Array.isArray(result) ? result.map(read) : result && [`${result}`, [...result.dataSync()]];
  try {
    return scope(() => read(call()));
  } catch (thrown) {
    return `${thrown}`;
  }
}

const matrix = (from: number) =>
  tensor(
    Array.from({ length: 6 }, (_, index) => from + ((index * 5) % 6)),
    { shape: [2, 3] },
  );

const CALLS: Record<string, (n: number) => unknown> = {
  'an allocated output': (n) => ops.add(matrix(n), matrix(1)),
  'a given output, straight after the inputs': (n) => ops.add(matrix(n), matrix(1), { out: empty([2, 3]) }),
  'new views': (n) => ops.roll(matrix(n).permute([1, 0]).slice(0, 1), [1], [0]),
  'a stated scalar': (n) => ops.muls(matrix(n), scalar(0.5, 'float32')),
  'an update in place': (n) => ops.inplaceMuls(matrix(n), 2),
  'an output that is an input': (n) => ((x) => ops.add(x, x, 1, { out: x }))(matrix(n)),
  'a tuple, part given': (n) => ops.topk(matrix(n), 2, { out: [empty([2, 2]), undefined] }),
  'a list of tensors': (n) => ops.cat([matrix(n), matrix(2), matrix(n + 1)], 1),
  'a list of outputs': (n) => ops.foreachAddScalar([matrix(n), matrix(2)], tensor(n)),
  'inputs by name': (n) => {
    const [input, weight] = [matrix(n).reshape([1, 2, 3]), ones([1, 2, 2])];
    return ops.convolution({ input, weight, stride: [1], padding: [0], dilation: [1] });
  },
};

test.each(Object.entries(CALLS))('%s: a repeat gives what every step would, on its own data', (_, call) => {
  configure({ blocking: true });
  const expected = outcomeOf(() => call(7));
  configure({ blocking: false });
  learn(() => call(1));
  expect(outcomeOf(() => call(7))).toEqual(expected);
  expect(expected).not.toBeTypeOf('string');
  expect(everyStep).not.toHaveBeenCalled();
});

test(
  'a call that only resembles a remembered one gets its own outcome',
  scoped(() => {
    using stream = new Stream();
    const closed = new Stream();
    closed.dispose();
    const [x, y, gone] = [matrix(0), matrix(10), matrix(0)];
    gone.dispose();
    const named = { input: x.reshape([1, 2, 3]), weight: ones([1, 2, 2]), stride: [1], padding: [0], dilation: [1] };
    const known = [
      () => ops.roll(x, [1], [0], { out: y }),
      () => ops.roll(x, [1], [0], { stream }),
      () => ops.roll(x, [1]),
      () => ops.divs(x, 0),
      () => ops.topk(x, 2),
      () => ops.convolution(named),
    ];
    const others = [
      () => ((own) => ops.roll(own, [1], [0], { out: own }))(matrix(0)),
      () => ops.roll(x, [1], [1], { out: y }),
      () => ops.roll(gone, [1], [0], { out: y }),
      () => ops.roll(x, [1], [0], { out: empty([2, 3], { device: 1 }) }),
      () =>
        ops.roll(
          tensor(
            [
              [1, 2, 3],
              [4, 5, 6],
            ],
            { device: 1 },
          ),
          [1],
        ),
      () => ops.roll(x, [1], [0], { stream: closed }),
      () => ops.roll(x, [1, 0]),
      () => loose.roll(x, [1], [0], { out: y, typo: 1 }),
      () => loose.roll(x, [1], [0], { out: null }),
      () => loose.roll(x, [1], [0], { out: y }, 5),
      () => loose.roll(x, [1], { out: y }, undefined),
      () => loose.roll(x, [1], null),
      () => loose.roll(x, ['1']),
      () => loose.roll(x, 1),
      () => ops.divs(x, scalar(-0, 'float32')),
      () => ops.divs(x, scalar(0, 'float32')),
      () => ops.divs(x, NaN),
      () => loose.topk(x, 2, { out: y }),
      () => loose.topk(x, 2, { out: [undefined, undefined, y] }),
      () => loose.convolution({ ...named, grups: 1 }),
      () => loose.convolution({ ...named, stride: undefined, groups: 1 }),
      () => loose.convolution([named]),
    ];
    // A blocking call takes every step.
    configure({ blocking: true });
    const expected = others.map(outcomeOf);
    configure({ blocking: false });
    known.forEach(learn);
    for (let round = 0; round < 4; round++) expect(others.map(outcomeOf)).toEqual(expected);
  }),
);

test(
  'a mark that comes round again does not pass for an overwritten input',
  scoped(() => {
    const [x, y, own] = [tensor([1, 2, 3]), empty([3]), tensor([1, 2, 3])];
    const rollInPlace = () => ops.roll(own, [1], [0], { out: own });
    learn(rollInPlace);
    learn(() => ops.roll(y, [1], [0], { out: x }));
    ops.roll(y, [1], [0], { out: x });
    task.firstMark -= MARKS_OF_A_TASK;
    ops.roll(x, [1], [0], { out: y });
    expect([...rollInPlace().dataSync()]).toEqual([3, 1, 2]);
  }),
);

test(
  'a call that was remembered without its rules meets them once they are on',
  scoped(() => {
    const x = tensor([1], { dtype: 'uint16' });
    configure({ checks: 'on-error' });
    learn(() => ops.neg(x));
    configure({ checks: 'always' });
    expect(() => ops.neg(x)).toThrow('uint16');
  }),
);

test(
  'another product has its own memory of calls',
  scoped(() => {
    const x = tensor([1], { dtype: 'bfloat16' });
    learn(() => ops.roll(x, [1]));
    simulator.play({ product: 'atlas-inference' });
    expect(() => ops.roll(x, [1])).toThrow('bfloat16');
  }),
);

test.each(['aclnnTopkGetWorkspaceSize', 'aclnnTopk'])('a repeat that fails in %s says so and leaks nothing', (name) => {
  using x = matrix(0);
  learn(() => ops.topk(x, 2));
  simulator.fail(name, { status: 561002 });
  expect(() => ops.topk(x, 2)).toThrow(/^aclnnTopk: .*\[561002\]/);
  expect(everyStep).not.toHaveBeenCalled();
  expect(memoryStats().liveTensors).toBe(1);
});

test(
  'calls stay right when there are too many to remember',
  scoped(() => {
    const [x, out] = [tensor([1, 2, 3]), empty([3])];
    for (let shift = 0; shift < 10_100; shift++) {
      for (let again = 0; again < 3; again++) ops.roll(x, [shift], [0], { out });
      if (shift % 50 === 1) expect(out.dataSync()[shift % 3]).toBe(1);
    }
    expect(everyStep.mock.calls.length).toBeLessThan(2.1 * 10_100);
  }),
);
