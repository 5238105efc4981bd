import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { aclop, empty, ones, ops, scope, tensor } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { describe, expect, test } from 'vitest';
import { spellOption } from '../../runtime/aclop/compile-options.js';
import { cannErrorOf, scoped } from '../runtime/support.js';
import { scratch } from '../support/scratch.js';
import { expectNoLeaks, floats } from './support.js';

expectNoLeaks();

const pair = { inputs: [floats([2]), floats([2])], outputs: [floats([2])] };

function addPair() {
  return aclop.execute('Add', { inputs: [tensor([1, 2]), tensor([10, 20])], outputs: [empty([2])] })[0].toArray();
}

describe('models', () => {
  test(
    'execute never compiles, and says how to get a model',
    scoped(async () => {
      expect(cannErrorOf(addPair)).toMatchObject({ status: 100024, op: 'Add', code: 'ACL_ERROR_OP_NOT_FOUND' });
      expect(addPair).toThrow(/aclop\.compile.*aclop\.setModelDir/);
      await aclop.compile('Add', pair);
      expect(await addPair()).toEqual([11, 22]);
      expect(cannErrorOf(() => aclop.execute('Add', { inputs: [ones([3]), ones([3])] })).status).toBe(100024);
    }),
  );

  test(
    'load takes the bytes of a model',
    scoped(async () => {
      await aclop.compile('Add', pair);
      const [model] = simulator.takeModels();
      expect(cannErrorOf(() => aclop.load(new Uint8Array())).status).toBe(100000);
      expect(cannErrorOf(() => aclop.load(model.subarray(0, -3))).status).toBe(100013);
      expect(cannErrorOf(() => aclop.load(Buffer.from('IMOD....'))).code).toBe('ERR_OP_UNAVAILABLE');
      expect(cannErrorOf(addPair).status).toBe(100024);
      aclop.load(Buffer.concat([Buffer.alloc(3), model]).subarray(3));
      expect(await addPair()).toEqual([11, 22]);
    }),
  );

  test(
    'setModelDir reads a tree, once',
    scoped(async () => {
      await aclop.compile('Add', pair);
      const folder = scratch({ 'broken.om': 'no model' });
      mkdirSync(join(folder, 'inner'));
      writeFileSync(join(folder, 'inner/add.om'), simulator.takeModels()[0]);
      expect(cannErrorOf(() => aclop.setModelDir(join(folder, 'absent'))).status).toBe(100014);
      aclop.setModelDir(folder);
      expect(await addPair()).toEqual([11, 22]);
      expect(() => aclop.setModelDir(folder)).toThrow(/only once.*100002/);
    }),
  );

  test(
    'a dynamic model serves its ranges, and one of unknown rank every shape',
    scoped(async () => {
      const rows = floats([-1, 2], [[2, 4], null]);
      await aclop.compile('Add', { inputs: [rows, rows] });
      const add = (...shape: number[]) => aclop.execute('Add', { inputs: [ones(shape), ones(shape)] })[0];
      expect(await add(3, 2).data()).toEqual(new Float32Array(6).fill(2));
      for (const shape of [[1, 2], [5, 2], [3, 3], [3]]) expect(cannErrorOf(() => add(...shape)).status).toBe(100024);
      await aclop.compile('Add', { inputs: [floats(null), floats([-2])] });
      expect(add(5, 1, 3).shape).toEqual([5, 1, 3]);
    }),
  );
});

describe('dynamic shapes', () => {
  test(
    'inferShape gives an exact shape, ranges, or nothing',
    scoped(async () => {
      const [exact] = await aclop.inferShape('Reshape', { inputs: [ones([2, 3]), tensor([3n, -1n])] });
      expect(exact).toMatchObject({ dtype: 'float32', shape: [3, 2], isDynamic: false });
      const [ranged] = await aclop.inferShape('NonZero', { inputs: [floats([2, 3])] });
      expect([ranged.shape, ranged.dimRange(0), ranged.dimRange(1)]).toEqual([
        [-1, 2],
        [0, 6],
        [2, 2],
      ]);
      const [open] = await aclop.inferShape('Add', { inputs: [floats([-1]), floats([1])] });
      expect(open.dimRange(0)).toEqual([1, -1]);
      const [unknown] = await aclop.inferShape('NonZero', { inputs: [floats(null)] });
      expect(unknown.rank).toBeNull();
      expect(() => unknown.dimRange(0)).toThrow(/rank is unknown/);
    }),
  );

  test(
    'a range is allocated at its largest, and the true shape read back',
    scoped(async () => {
      const x = tensor([5, 0, 5, 7]);
      const [indices] = await aclop.compileAndExecute('NonZero', { inputs: [x] });
      expect(await indices.toArray()).toEqual([[0n], [2n], [3n]]);
      expect(aclop.execute('NonZero', { inputs: [tensor([0, 0, 0, 0])] })[0].shape).toEqual([0, 1]);
      await aclop.compile('Unique', { inputs: [x] });
      const [values, places] = aclop.execute('Unique', { inputs: [x] });
      expect([await values.toArray(), await places.toArray()]).toEqual([
        [5, 0, 7],
        [0, 1, 0, 2],
      ]);
    }),
  );

  test(
    'with no bound, the caller supplies a maximum and gets a view of it',
    scoped(async () => {
      const unknown = new aclop.TensorDesc({ dtype: 'int64', shape: null });
      await aclop.compile('NonZero', { inputs: [floats(null)], outputs: [unknown] });
      const inputs = [tensor([0, 4, 0])];
      expect(() => aclop.execute('NonZero', { inputs, outputs: [unknown] })).toThrow(/Pass outputs with room/);
      const room = empty([10, 1], { dtype: 'int64' });
      const [found] = aclop.execute('NonZero', { inputs, outputs: [room] });
      expect([await found.toArray(), room.shape]).toEqual([[[1n]], [10, 1]]);
      const tooSmall = { inputs: [ones([3])], outputs: [empty([2, 1], { dtype: 'int64' })] };
      expect(() => aclop.execute('NonZero', tooSmall)).toThrow(/does not fit/);
    }),
  );

  test.each([
    [{ shape: [-3] }, /shape\[0\]/],
    [{ shape: [-2, 1] }, /shape\[0\]/],
    [{ shape: [-1], ranges: [] }, /one item for each axis/],
    [{ shape: [-1], ranges: [[3, 2]] }, /ranges\[0\]/],
    [{ shape: [5], ranges: [[1, 4]] }, /outside ranges\[0\]/],
    [{ shape: null, ranges: [[1, 4]] }, /unknown rank/],
    [{ shape: [1], format: 'NCWH' }, /not a format/],
  ])('a descriptor refuses %j', (options, message) => {
    expect(() => new aclop.TensorDesc({ dtype: 'float32', ...options } as never)).toThrow(message);
  });
});

describe('inputs and attributes', () => {
  test(
    'an omitted input keeps its slot',
    scoped(async () => {
      const inputs = [tensor([[1, 2]]), tensor([[3], [4]]), null];
      expect(await (await aclop.compileAndExecute('MatMul', { inputs }))[0].toArray()).toEqual([[11]]);
      expect(cannErrorOf(() => aclop.execute('MatMul', { inputs: inputs.slice(0, 2) })).status).toBe(100024);
    }),
  );

  test(
    'constants and host inputs are part of a model, unless compile-independent',
    scoped(async () => {
      const x = tensor([
        [1, 2],
        [3, 4],
      ]);
      const sum = async (axes: aclop.Input) =>
        (await aclop.compileAndExecute('ReduceSum', { inputs: [x, axes] }))[0].toArray();
      expect([await sum(aclop.constant([0n])), await sum(aclop.host([0n])), await sum(aclop.host([1n]))]).toEqual([
        [4, 6],
        [4, 6],
        [3, 7],
      ]);
      expect(simulator.calls().compileModel).toBe(2);
      const free = (axis: number) => aclop.host([axis], { dtype: 'int32', compileIndependent: true });
      expect([await sum(free(0)), await sum(free(1))]).toEqual([
        [4, 6],
        [3, 7],
      ]);
      expect(simulator.calls().compileModel).toBe(3);
      await expect(sum(tensor([0n]))).rejects.toThrow(/must be a constant or in host memory/);
      await expect(aclop.compile('ReduceSum', { inputs: [x, aclop.host([0n])] })).rejects.toThrow(
        /aclop\.constant.*200001/,
      );
    }),
  );

  const attrs = {
    Bool: [true, { bool: false }],
    Int: [2n ** 62n + 1n, { int: 2n ** 62n }],
    Float: [{ float: 1 }, { int: 1 }],
    String: ['模式', { string: '' }],
    DataType: [{ dtype: 'int8' }, { dtype: 'uint8' }],
    ListBool: [{ bools: [true, false] }, { bools: [] }],
    ListInt: [{ ints: [] }, { floats: [] }],
    ListFloat: [{ floats: [1, 0.5] }, { floats: [1, 0.25] }],
    ListString: [{ strings: ['a', 'b'] }, { strings: ['a,b'] }],
    ListDataType: [{ dtypes: ['bool'] }, { dtypes: ['int8'] }],
    ListListInt: [{ intLists: [[1], [], [2, 3]] }, { intLists: [[1, 2], [], [3]] }],
  } as const;

  test.each(Object.entries(attrs))(
    'a %s attribute reaches CANN with its type and value',
    async (name, [one, other]) => {
      await aclop.compile('Add', { ...pair, attrs: { extra: one } });
      expect(simulator.calls()[`aclopSetAttr${name}`]).toBe(1);
      aclop.createHandle('Add', { ...pair, attrs: { extra: one } }).dispose();
      expect(cannErrorOf(() => aclop.createHandle('Add', { ...pair, attrs: { extra: other } })).status).toBe(100024);
    },
  );

  test.each([
    [1, /does not say its type; write \{ int/],
    [[1, 2], /does not say its type; write \{ ints/],
    [{ int: 1.5 }, /not an integer/],
    [{ int: 2n ** 63n }, /fits int64/],
    [{ float: 1e39 }, /fits float32/],
    [{ strings: ['a\0b'] }, /NUL/],
    [{ intLists: [1] }, /must be an array/],
    [{ int: 1, float: 1 }, /does not say its type/],
  ])('the attribute %o is refused', async (extra, message) => {
    await expect(aclop.compile('Add', { ...pair, attrs: { extra: extra as never } })).rejects.toThrow(message);
  });

  test(
    'tensors that CANN could not address are refused',
    scoped(async () => {
      const x = ones([4, 8]);
      const add = (input: unknown) => aclop.compileAndExecute('Add', { inputs: [input as never, ones([1])] });
      await expect(add(x.permute([1, 0]))).rejects.toThrow(/inputs\[0\] is a view that is not contiguous/);
      await expect(add(x.reshape([32]).slice(0, 1))).rejects.toThrow(/32-byte boundary/);
      await expect(add(floats([1]))).rejects.toThrow(/has no data/);
      await expect(add(ones([1], { device: 1 }))).rejects.toThrow(/device/);
      expect((await add(x.slice(0, 1)))[0].shape).toEqual([3, 8]);
      expect((await add(empty([0, 2])))[0].shape).toEqual([0, 2]);
      x.dispose();
      await expect(add(x)).rejects.toThrow(/disposed/);
    }),
  );
});

describe('handles', () => {
  test(
    'are made once and run many times',
    scoped(async () => {
      await aclop.compile('Add', pair);
      using handle = aclop.createHandle('Add', pair);
      const [total, step] = [tensor([0, 0]), tensor([1, 2])];
      simulator.resetCalls();
      for (let count = 0; count < 50; count++) handle.exec([total, step], [total]);
      expect(simulator.calls()).toMatchObject({ aclopExecWithHandle: 50 });
      expect(simulator.calls()).not.toHaveProperty('aclCreateTensorDesc');
      expect(cannErrorOf(() => handle.exec([total], [total])).status).toBe(100021);
      expect(cannErrorOf(() => handle.exec([total, step], [])).status).toBe(100022);
      expect(() => handle.exec([total, step], [empty([1])])).toThrow(/made for float32\[2\]/);
      handle.dispose();
      expect(() => handle.exec([total, step], [total])).toThrow(/disposed/);
      expect(await total.toArray()).toEqual([50, 100]);
    }),
  );

  test('refuse dynamic shapes, and end with their scope', async () => {
    expect(() => aclop.createHandle('Add', { inputs: [floats([-1]), floats([2])] })).toThrow(/use aclop\.execute/);
    expect(() => aclop.createHandle('NonZero', { inputs: [floats([2])] })).toThrow(/use aclop\.execute/);
    await aclop.compile('Add', pair);
    const held: aclop.Handle[] = [];
    scope(() => void held.push(aclop.createHandle('Add', pair)));
    expect(held[0].disposed).toBe(true);
  });
});

describe('compiling', () => {
  test('options are typed, and spelt as CANN wants them', async () => {
    aclop.setCompileOption('opJitCompile', true);
    expect(simulator.calls().aclSetCompileopt).toBe(1);
    expect([
      spellOption('opJitCompile', false),
      spellOption('opDeterministic', true),
      spellOption('optypelistForImplmode', ['A', 'B']),
    ]).toEqual([
      [10, 'disable'],
      [11, '1'],
      [4, 'A,B'],
    ]);
    expect(() => aclop.setCompileOption('opDebugLevel', 'high' as never)).toThrow(/whole number/);
    expect(() => aclop.setCompileOption('toString' as never, 1 as never)).toThrow(/unknown option/);
    await aclop.compile('Add', { ...pair, engine: 'aicore' });
    await expect(aclop.compile('Add', { ...pair, engine: 'gpu' as never })).rejects.toThrow(
      /known: system, aicore, vector/,
    );
    await expect(aclop.compile('Add', { ...pair, compileFlag: 'unregistered' })).rejects.toMatchObject({
      status: 100000,
    });
  });

  test(
    'a type that is not simulated, and a product without this API, give clear errors',
    scoped(async () => {
      await expect(aclop.compile('Conv2D', pair)).rejects.toThrow(/op type Conv2D is not computed/);
      simulator.play({ product: 'ascend-950' });
      await expect(aclop.compile('Add', pair)).rejects.toThrow(/ascend-950 has no single-op API/);
      expect(await ops.roll(tensor([1, 2]), [1]).toArray()).toEqual([2, 1]);
    }),
  );
});
