// Calls that CANN 9.1.0's first checks let through, with the status that its phase 1 gives them in the end.
import { expect, test } from 'vitest';
import { explainCall } from '../../generator/explain/explain-call.js';
import { parseRecordedCall } from '../../generator/explain/recorded-call.js';
import { Definitions } from '../../generator/model/load.js';
import { parseTensor } from '../../validation/sketch.js';

const definitions = new Definitions();
const LEFT_OUT = {};
const ONE = { scalar: { value: 1, dtype: 'float32' } };
const list = (count) => ({ tensors: Array(count).fill(parseTensor('float32[2]')) });

function explain(op, args, product = 'atlas-a2') {
  const recorded = args.map((arg) =>
    typeof arg === 'string' ? { tensor: parseTensor(arg) } : typeof arg === 'object' ? arg : { value: arg },
  );
  return explainCall(definitions.op(op)!, parseRecordedCall(JSON.stringify({ op, product, args: recorded })));
}

test.each([
  ['aclRfft1D', ['float32[2, 8]', -1, -1, 1, 'float32[2, 5, 2]'], 161002],
  ['aclRfft1D', ['float32[2, 8]', LEFT_OUT, -1, 1, 'float32[2, 5, 2]'], 0],
  ['aclnnAminmax', ['float32[2, 2]', { ints: [] }, false, 'float32[]', 'float32[]'], 161002],
  ['aclnnAminmax', ['float32[2, 2]', { ints: [] }, false, 'float32[2, 2]', 'float32[2, 2]'], 0],
  ['aclnnDiagFlat', ['float32[2]', 1, 'float32[2, 2]'], 561103],
  ['aclnnCast', ['float32[2]', { dtype: 'int32' }, 'float16[2]'], 561103],
  ['aclnnCast', ['float32[0]', { dtype: 'int32' }, 'float16[0]'], 0],
  ['aclnnInplaceCopy', ['bfloat16[8, 8]', 'float8_e4m3fn[8, 8]'], 561103],
  ['aclnnInplaceCopy', ['float8_e4m3fn[8, 8]', 'float8_e4m3fn[8, 8]'], 0],
  ['aclnnInplaceRandomTensor', ['float32[2]', 0, 9, 'int32[1]', 'int32[1]', 0], 0],
  ['aclnnForeachPowScalarV2', [list(1), ONE, list(2)], 0],
])('%s %j gives %i', (op, args, status) => {
  expect(explain(op, args).status).toBe(status);
});

test('explain gives the answer of the library to a list that the wrappers would split', () => {
  const statusOf = (count) => explain('aclnnForeachAbs', [list(count), list(count)], 'ascend-950').status;
  expect([statusOf(50), statusOf(51)]).toEqual([0, 561002]);
});
