// Calls that CANN would crash on or get wrong, were they passed on as they are.
import { join } from 'node:path';
import { aclop, empty, ones, ops, prepare, Stream, tensor } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { describe, expect, test } from 'vitest';
import { namesOf } from '../../runtime/aclop/prototypes.js';
import { cannErrorOf, programRunner, scoped } from '../runtime/support.js';
import { scratch } from '../support/scratch.js';
import { expectNoLeaks, floats } from './support.js';

expectNoLeaks();

describe('inference', () => {
  test(
    'an optional input is never shown to CANN',
    scoped(async () => {
      const [x1, x2, bias] = [tensor([[1], [2]]), tensor([[3], [4]]), tensor([100])];
      const call = { inputs: [x1, x2, bias], attrs: { transpose_x1: true } };
      expect(await (await aclop.compileAndExecute('MatMul', call))[0].toArray()).toEqual([[111]]);
      expect(await aclop.execute('MatMul', call)[0].toArray()).toEqual([[111]]);
      expect((await aclop.ops.matMul.inferShape({ x1, x2, bias, transpose_x1: true })).shape).toEqual([1, 1]);
      const [rows] = await aclop.inferShape('MatMul', { inputs: [floats([-1, 2]), x2, bias] });
      expect(rows.shape).toEqual([-1, 1]);
      await expect(aclop.inferShape('MatMul', { ...call, inputs: [x1, x2, ones([5])] })).rejects.toThrow(/bias/);
      await expect(aclop.inferShape('AddN', { inputs: [x1, null, x1] })).rejects.toThrow(/pass outputs/);
    }),
  );

  test(
    'dynamic inputs are named',
    scoped(async () => {
      const inputs = [tensor([1, 2]), tensor([10, 20]), tensor([100, 200])];
      const [sum] = await aclop.compileAndExecute('AddN', { inputs, attrs: { N: 3n } });
      expect(await sum.toArray()).toEqual([111, 222]);
      const ports = [
        { name: 'values', kind: 'dynamic' },
        { name: 'axis', kind: 'required' },
      ] as const;
      expect(namesOf(ports, 3)).toEqual(['values0', 'values1', 'axis']);
    }),
  );

  test("an op with no definition is looked up in CANN's headers", async () => {
    const folder = scratch({
      'opp/built-in/op_graph/inc/ops.h': `
        // REG_OP(Blend) has a mask.
        REG_OP(AddN).DYNAMIC_INPUT(term, TensorType::ALL()).OUTPUT(y, TensorType::ALL()).OP_END_FACTORY_REG(AddN)
        REG_OP(Blend)
            .INPUT(x, TensorType({DT_FLOAT}))
            /* .INPUT(old, TensorType({DT_FLOAT})) */
            .OPTIONAL_INPUT(mask, TensorType({DT_BOOL}))
            .OUTPUT(y, TensorType({DT_FLOAT}))
            .OP_END_FACTORY_REG(Blend)`,
    });
    const source = `
      const x = tensor([1]);
      for (const [type, ...inputs] of [['Blend', x, x], ['Blend', x, null], ['AddN', x, x]])
        await aclop.inferShape(type, { inputs }).catch(({ message }) => console.log(message));`;
    const { stdout } = await programRunner(folder)(source, { ASCEND_OPP_PATH: join(folder, 'opp') });
    expect(stdout).toMatch(
      /^Blend: .*inputs\[1\] is; pass outputs.*\nBlend: the simulator does not[^]*no input is named x0$/,
    );
  });
});

test(
  'a handle works when made after its op has run, and after a stream that it ran on has gone',
  scoped(async () => {
    const x = tensor([1]);
    const call = { inputs: [x, x], outputs: [x] };
    await aclop.compile('Add', call);
    const handles = [aclop.createHandle('Add', call)];
    const runAll = () => {
      using stream = new Stream();
      for (const handle of [...handles, ...handles]) handle.exec([x, x], [x], { stream });
    };
    runAll();
    runAll();
    expect(simulator.calls()).not.toHaveProperty('aclopExecuteV2');
    aclop.execute('Add', call);
    handles.push(aclop.createHandle('Add', call));
    runAll();
    runAll();
    expect(await x.item()).toBe(2 ** 13);
  }),
);

test.each(['8.1.RC1', '9.1.0'])('on %s an output may share memory with an input', (release) =>
  scoped(async () => {
    simulator.play({ release });
    const square = tensor([
      [1, 2],
      [3, 4],
    ]);
    await aclop.ops.matMul.compileAndExecute({ x1: square, x2: square }, { out: square });
    aclop.ops.matMul.execute(
      {
        x1: square,
        x2: tensor([
          [0, 1],
          [1, 0],
        ]),
      },
      { out: square },
    );
    expect(await square.toArray()).toEqual([
      [10, 7],
      [22, 15],
    ]);
    const values = Array.from({ length: 24 }, (_, index) => index);
    const all = tensor(values);
    const [x, out] = [all.slice(0, 8), all.slice(0, 0, 16)];
    await aclop.ops.roll.compile({ x, shifts: [1] });
    aclop.ops.roll.createHandle({ x, shifts: [1] }).exec([x], [out]);
    expect(await out.toArray()).toEqual([23, ...values.slice(8, 23)]);
  })(),
);

test(
  'an elementwise op runs in place with no copy, unless the views differ',
  scoped(async () => {
    const values = Array.from({ length: 16 }, (_, index) => index);
    const all = tensor(values);
    const [x, first] = [all.slice(0, 0, 8), all.slice(0, 0, 1)];
    await aclop.ops.add.compile({ x1: x, x2: x });
    await aclop.ops.add.compile({ x1: x, x2: first });
    const copiesIn = (x2: typeof x) => {
      simulator.resetCalls();
      aclop.execute('Add', { inputs: [x, x2], outputs: [x] });
      return simulator.calls().aclrtMemcpyAsync ?? 0;
    };
    expect([copiesIn(x), copiesIn(first)]).toEqual([0, 1]);
    expect(await x.toArray()).toEqual([0, 2, 4, 6, 8, 10, 12, 14]);
  }),
);

test('more than 25 axes are refused', async () => {
  const infer = (rank: number) => aclop.inferShape('Add', { inputs: [floats(Array(rank).fill(1)), floats([1])] });
  expect((await infer(25))[0].rank).toBe(25);
  await expect(async () => infer(26)).rejects.toThrow(/25 axes/);
});

test(
  "an expected refusal does not read CANN's text, nor leave it in a later error",
  scoped(async () => {
    const x = tensor([1, 2]);
    simulator.resetCalls();
    simulator.fail('aclSetAclOpExecutorRepeatable');
    prepare(ops.add, x, x, 1, { out: empty([2]) }).run();
    await aclop.inferShape('Add', { inputs: [floats([-1]), floats([1])] });
    expect(simulator.calls()).not.toHaveProperty('aclGetRecentErrMsg');
    simulator.fail('aclnnRoll');
    expect(cannErrorOf(() => ops.roll(x, [1])).detail).toBe('aclnnRoll: injected failure');
    await expect(aclop.inferShape('Add', { inputs: [floats([2]), floats([3])] })).rejects.toMatchObject({
      detail: 'aclopInferShape: sizes 2 and 3 do not match',
    });
  }),
);
