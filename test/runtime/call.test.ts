import { configure, empty, ops, prepare, scope, supports, tensor, zeros } from 'node-cann';
import { bind } from 'node-cann/bindings';
import { simulator } from 'node-cann/testing';
import { describe, expect, test } from 'vitest';
import { callUnchecked, specOf } from '../../runtime/op/bind.js';
import { cannErrorOf, expectCleanAfterEach, scoped } from './support.js';

expectCleanAfterEach();

const loose = ops as any;
const withOut = (op, symbol, changes) =>
  bind<any>(symbol, () => () => {
    const spec = specOf(op);
    return {
      ...spec,
      params: spec.params.map((param) => (param.direction === 'out' ? { ...param, ...changes } : param)),
    };
  });

describe.each(['always', 'on-error'] as const)("with checks: '%s'", (checks) => {
  const check = (name: string, body: () => void | Promise<void>) =>
    test(
      name,
      scoped(() => (configure({ checks }), body())),
    );

  check('outputs are allocated, given, or updated in place', async () => {
    const x = tensor([1, 2, 3]);
    expect(await ops.roll(x, [1]).toArray()).toEqual([3, 1, 2]);
    const out = empty([3]);
    expect(loose.roll(x, [2], { out })).toBe(out);
    expect(await out.toArray()).toEqual([2, 3, 1]);
    expect(ops.inplaceLerp(x, out, tensor(0.5))).toBe(x);
    expect(await ops.cat([x, x], 0).toArray()).toEqual([1.5, 2.5, 2, 1.5, 2.5, 2]);
  });

  check('members of an out tuple are given, inferred or declined', async () => {
    const indices = empty([1], { dtype: 'int64' });
    const [values, same] = ops.topk(tensor([1, 5, 2]), 1, undefined, true, true, { out: [undefined, indices] });
    expect([await values.item(), same === indices, await indices.item()]).toEqual([5, true, 1n]);
    const [, mean, rstd] = ops.layerNorm(tensor([[1, 3]]), [2], null, null, 0, { out: [undefined, undefined, null] });
    expect([await mean.item(), rstd]).toEqual([2, null]);
  });

  check('seven or more inputs go by name', async () => {
    const inputs = {
      input: tensor([[[1, 2, 3]]]),
      weight: tensor([[[1, 1]]]),
      stride: [1],
      padding: [0],
      dilation: [1],
    };
    expect(await ops.convolution(inputs).toArray()).toEqual([[[3, 5]]]);
    expect(() => loose.convolution({ ...inputs, strides: [1] })).toThrow('unknown key "strides"');
    expect(() => loose.convolution(inputs.input)).toThrow('takes its inputs by name');
  });

  check('a data-dependent shape is read back', async () => {
    const x = tensor([0, 7, 0, 8]);
    expect(await ops.nonzero(x).toArray()).toEqual([[1n], [3n]]);
    const out = empty([4, 1], { dtype: 'int64' });
    expect([await ops.nonzero(x, { out }).toArray(), out.shape]).toEqual([
      [[1n], [3n]],
      [4, 1],
    ]);
    expect(() => ops.nonzero(x, { out: out.slice(0, 0, 2) })).toThrow('needs room for [4, 1] [161002]');
  });

  check('empty and 0-d tensors', async () => {
    expect(ops.add(zeros([0, 3]), zeros([3]), 1).shape).toEqual([0, 3]);
    expect(await ops.add(tensor(1), tensor(2), 0.5).item()).toBe(2);
  });

  check('a refusal names the op, the parameter and the status', () => {
    simulator.play({ product: 'atlas-inference' });
    const error = cannErrorOf(() => ops.roll(zeros([2], { dtype: 'bfloat16' }), [1]));
    expect(error).toMatchObject({ op: 'aclnnRoll', param: 'x', status: 161002, code: 'ACLNN_ERR_PARAM_INVALID' });
    expect(error.message).toMatch(
      /^aclnnRoll: x is bfloat16, which atlas-inference does not support \(.*\) \[161002\]/,
    );
    expect(error.detail !== undefined).toBe(checks === 'on-error');
    expect(cannErrorOf(() => loose.roll(null, [1]))).toMatchObject({ param: 'x', status: 161001 });
    expect(() => loose.cast(zeros([1]))).toThrow('aclnnCast: dtype is missing');
    expect(cannErrorOf(() => ops.add(zeros([2]), zeros([3]), 1)).status).toBe(161002);
  });

  check('an output that cannot be allocated is explained', () => {
    expect(() => withOut(ops.roll, 'aclnnRoll', { infer: undefined })(zeros([1]), [1])).toThrow('pass it in { out }');
    const negative = withOut(ops.roll, 'aclnnRoll', { infer: () => ({ shape: [-1], dtype: 'float32' }) });
    expect(() => negative(zeros([1]), [1])).toThrow('would give out the shape [-1] [161002]');
  });

  check('rules come before the search for the op', () => {
    const absent = withOut(ops.roll, 'aclnnAbsent', {});
    expect([supports(absent), supports(ops.roll)]).toEqual([false, true]);
    expect(cannErrorOf(() => absent(zeros([1]), [1], [5])).status).toBe(161002);
    expect(cannErrorOf(() => absent(zeros([1]), [1])).code).toBe('ERR_OP_UNAVAILABLE');
  });
});

test(
  'a product that the definition leaves out is refused, unless the library has the last word',
  scoped(async () => {
    const elsewhere = bind<any>('aclnnRoll', () => () => ({
      ...specOf(ops.roll),
      changes: {},
      products: ['ascend-950'],
    }));
    expect(supports(elsewhere)).toBe(false);
    expect(() => elsewhere(tensor([1]), [1])).toThrow('atlas-a2 does not have this op (it runs on: ascend-950)');
    configure({ checks: 'on-error' });
    expect(await elsewhere(tensor([1]), [1]).item()).toBe(1);
  }),
);

test(
  'misplaced arguments are named',
  scoped(() => {
    const x = zeros([1]);
    expect(() => loose.roll([1], [1])).toThrow('aclnnRoll: x must be a Tensor, not [ 1 ]');
    expect(() => loose.roll(x, 1)).toThrow('shifts must be an array, not 1');
    expect(() => loose.roll(x, [1], [0], x)).toThrow('The arguments are (x, shifts, dims, { out, stream })');
    expect(() => loose.roll(x, [1], [0], { output: x })).toThrow('"output" is not an option');
    expect(() => loose.roll(x, [1], [0], { stream: 0 })).toThrow('stream must be a Stream');
    expect(() => loose.topk(x, 1, 0, true, true, { out: x })).toThrow('out must be [valuesOut, indicesOut]');
    expect(() => configure({ checks: 'never' } as any)).toThrow("'always' or 'on-error'");
  }),
);

test(
  'arguments longer than the shared array make it grow',
  scoped(async () => {
    expect((await ops.cat(Array(300).fill(tensor([1])), 0).data()).length).toBe(300);
  }),
);

test(
  'the library can be asked for its own verdict',
  scoped(() => {
    const x = zeros([2]);
    expect([x, null, zeros([3])].map((out) => callUnchecked(ops.roll, [x, [1], [0], out]))).toEqual([
      0, 161001, 161002,
    ]);
  }),
);

describe('prepare', () => {
  test.each([true, false])('runs again on new values (repeatable: %s)', (repeatable) =>
    scope(async () => {
      if (!repeatable) simulator.refuseRepeat();
      const x = tensor([1, 2, 3]);
      simulator.resetCalls();
      const plan = prepare(ops.roll, x, [1]);
      expect(await plan.run().toArray()).toEqual([3, 1, 2]);
      ops.add(x, x, 1, { out: x });
      x.dispose();
      zeros([3]);
      plan.run();
      expect(await plan.outputs[0].toArray()).toEqual([6, 2, 4]);
      expect(simulator.calls().aclnnRollGetWorkspaceSize).toBe(repeatable ? 1 : 3);
      plan.dispose();
      expect(() => plan.run()).toThrow('the plan has been disposed');
    }),
  );

  test(
    'follows a data-dependent shape',
    scoped(async () => {
      const x = tensor([0, 1]);
      const plan = prepare(ops.nonzero, x);
      expect(plan.run().shape).toEqual([1, 1]);
      ops.add(x, tensor([1, 1]), 1, { out: x });
      expect(await plan.run().toArray()).toEqual([[0n], [1n]]);
    }),
  );

  test(
    'runs the rules, and leaks nothing if never run',
    scoped(() => {
      expect(cannErrorOf(() => prepare(ops.roll, zeros([1]), [1], [4])).param).toBe('dims');
      expect(prepare(ops.roll, zeros([8, 8]).permute([1, 0]), [1]).workspaceSize).toBeGreaterThan(0);
    }),
  );
});
