// Inputs and outputs, between a caller's values and CANN's descriptors and buffers.
import type { Queue } from '../device/queue.js';
import { CannError, quote } from '../errors.js';
import { allocate } from '../memory/allocator.js';
import type { Block } from '../memory/block.js';
import { task } from '../memory/task.js';
import { contiguousStrides, Layout, product, showShape } from '../tensor/layout.js';
import { Tensor, unusable } from '../tensor/tensor.js';
import { DTYPE_NAMES, DTYPES, type Dtype } from '../vocabulary/dtypes.js';
import { FORMAT_NAMES, FORMATS, type Format } from '../vocabulary/formats.js';
import { HostTensor } from './host-tensor.js';
import type { Description, NativeOperand } from './library.js';
import { DYNAMIC, TensorDesc, UNKNOWN_RANK, type DimRange } from './tensor-desc.js';

/** An input with data. `null` is an omitted optional one. */
export type Input = Tensor | HostTensor | null;

/** An input or output where no data is needed. */
export type Operand = Input | TensorDesc;

export const INVALID_PARAM = 100000;
const ALIGNMENT = 32;
/** CANN drops any further ones without a word. */
const MOST_AXES = 25;
const PLACEMENTS = { device: 0, constant: 1, host: 1, compileIndependent: 2 };
const OMITTED: Description = { dtype: -1, format: -1, shape: [], ranges: [] };
/** CANN infers nothing from an empty buffer. */
const LEAST_BYTES = 8;

export function bytesIn(shape: readonly number[], dtype: Dtype): number {
  return Math.ceil((product(shape) * DTYPES[dtype].bits) / 8);
}

function startOf({ layout }: Tensor): number {
  return (layout.offset * DTYPES[layout.dtype].bits) / 8;
}

/** Models are matched by format, and those of `atc` are ND unless they state another. */
export function formatOf(operand: NonNullable<Operand>): Format {
  return operand instanceof Tensor ? (operand.layout.statedFormat ?? 'ND') : operand.format;
}

function checkData(label: string, tensor: Tensor): void {
  const { isContiguous, isTiled, format } = tensor.layout;
  if (tensor.disposed) throw unusable(label, tensor);
  if (isTiled) throw new TypeError(`${label} is stored in ${format} tiles, which the single-op API does not take`);
  if (isContiguous && startOf(tensor) % ALIGNMENT === 0) return;
  throw new TypeError(
    `${label} is a view that ${isContiguous ? `starts off a ${ALIGNMENT}-byte boundary` : 'is not contiguous'}, and the ` +
      'single-op API has no strides or offsets; copy it first, as with ops.cast(x, x.dtype)',
  );
}

export function checkOperand(label: string, value: unknown, side: 'input' | 'output', needsData: boolean): Operand {
  if (value instanceof Tensor) {
    if (needsData) checkData(label, value);
    return value;
  }
  if (side === 'input' && (value === null || value === undefined || value instanceof HostTensor)) return value ?? null;
  if (value instanceof TensorDesc && !needsData) return value as TensorDesc;
  const others = [
    ...(needsData ? [] : ['a TensorDesc']),
    ...(side === 'input' ? ['aclop.constant(…)', 'aclop.host(…)', 'null'] : []),
  ];
  const found = value instanceof TensorDesc ? 'a TensorDesc, which has no data' : quote(value);
  throw new TypeError(`${label} must be ${['a Tensor', ...others].join(' or ')}, not ${found}`);
}

export function isDynamic(operand: Operand): boolean {
  return operand instanceof TensorDesc && operand.isDynamic;
}

/** The descriptor, with the data of a host input. */
export function describe(operand: Operand): NativeOperand {
  if (operand === null) return OMITTED;
  if (operand.shape && operand.shape.length > MOST_AXES) {
    const { shape } = operand;
    throw new RangeError(
      `the single-op API takes at most ${MOST_AXES} axes, but ${showShape(shape)} has ${shape.length}`,
    );
  }
  const description = {
    dtype: DTYPES[operand.dtype].code,
    format: FORMATS[formatOf(operand)],
    shape: operand.shape ?? [UNKNOWN_RANK],
    ranges: operand instanceof TensorDesc && operand.isDynamic ? (operand.ranges?.flat() ?? []) : [],
  };
  // CANN refuses a constant of no bytes, and an empty tensor is the same wherever it is.
  if (!(operand instanceof HostTensor) || operand.bytes.length === 0) return description;
  const { bytes, role } = operand;
  return { ...description, host: { bytes, placement: PLACEMENTS[role], isConstant: role === 'constant' } };
}

/** The descriptor and the data, ordered after the memory's earlier uses. */
export function bindOperand(operand: Input, isWritten: boolean): NativeOperand {
  if (!(operand instanceof Tensor)) return describe(operand);
  const block = operand.block as Block;
  task.uses(block, operand.layout, !isWritten, isWritten);
  return {
    ...describe(operand),
    device: { memory: block.id, offset: block.offset + startOf(operand), size: bytesIn(operand.shape, operand.dtype) },
  };
}

/** CANN infers shapes from a host copy of every input. A descriptor stands for zeros. */
export function forInference(operand: Operand, bytes: Uint8Array | undefined): NativeOperand {
  const description = describe(operand);
  if (operand === null) return description;
  const known = operand instanceof HostTensor ? operand.bytes : bytes;
  const size = isDynamic(operand) ? 0 : bytesIn(operand.shape ?? [], operand.dtype);
  const data = known?.length ? known : new Uint8Array(size || LEAST_BYTES);
  return { ...description, host: { bytes: data, placement: PLACEMENTS.device, isConstant: false } };
}

export function toTensorDesc(
  owner: string,
  { dtype: code, format, shape, ranges }: Description,
  index: number,
): TensorDesc {
  const dtype = DTYPE_NAMES.find((name) => DTYPES[name].code === code);
  if (!dtype) throw new CannError(`CANN inferred no known dtype for output ${index}; pass outputs`, { op: owner });
  const rangeAt = (_: number, axis: number): DimRange => [Math.max(ranges[2 * axis], 0), ranges[2 * axis + 1]];
  return new TensorDesc({
    dtype,
    format: FORMAT_NAMES.find((name) => FORMATS[name] === format),
    ...(shape.includes(UNKNOWN_RANK) ? { shape: null } : { shape, ranges: shape.map(rangeAt) }),
  });
}

function layoutOfLargest(owner: string, { dtype, format, ranges }: TensorDesc, index: number): Layout {
  const largest = ranges?.map(([, greatest]) => greatest);
  if (largest && !largest.includes(DYNAMIC))
    return Layout.dense(owner, largest, dtype, format === 'ND' ? undefined : format);
  throw new CannError(
    `CANN cannot tell how large output ${index} may be. Pass outputs with room for the largest result that you expect; ` +
      'the call then returns views with the true shapes',
    { op: owner, status: INVALID_PARAM },
  );
}

/** Each output at its largest, unless the caller gave it. */
export function allocateOutputs(owner: string, outputs: readonly (Tensor | TensorDesc)[], queue: Queue): Tensor[] {
  const tensors: Tensor[] = [];
  try {
    for (const [index, output] of outputs.entries()) {
      const layout = output instanceof Tensor ? output.layout : layoutOfLargest(owner, output, index);
      tensors.push(output instanceof Tensor ? output : new Tensor(layout, allocate(queue, layout.blockSize)));
    }
    return tensors;
  } catch (thrown) {
    for (const tensor of tensors) if (!outputs.includes(tensor)) tensor.dispose();
    throw thrown;
  }
}

/** The caller's own tensor keeps its shape, so the result is then a view of it. */
export function withTrueShape(owner: string, tensor: Tensor, shape: readonly number[], isOurs: boolean): Tensor {
  const { layout, block } = tensor;
  if (!block || showShape(shape) === showShape(layout.shape)) return tensor;
  if (product(shape) > layout.size) {
    const reason = `the result has shape ${showShape(shape)}, but its output has room only for ${showShape(layout.shape)}`;
    throw new CannError(reason, { op: owner, status: INVALID_PARAM });
  }
  const view = layout.view(owner, shape, contiguousStrides(shape), layout.offset, layout.statedFormat);
  if (!isOurs) return new Tensor(view, block);
  tensor.layout = view;
  return tensor;
}
