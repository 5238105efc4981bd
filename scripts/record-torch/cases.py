"""Draws seeded arguments for an op, has PyTorch answer, and encodes both as one line of the table."""

import functools
import math
import random
from dataclasses import dataclass
from typing import Callable

import numpy
import torch

HALVES = [torch.float16, torch.bfloat16]
REALS = [torch.float32, *HALVES]
DOUBLE = [torch.float64]
BOOL = [torch.bool]
WIDE_INTEGERS = [torch.int32, torch.int64]
INTEGERS = [torch.int8, torch.uint8, torch.int16, *WIDE_INTEGERS]
NUMBERS = REALS + DOUBLE + INTEGERS
EVERY = NUMBERS + BOOL

SPECIALS = [math.nan, math.inf, -math.inf, 0.0, -0.0, 1.0, -1.0, 0.5, 2.5, 90.0, -90.0]
MAX_ATTEMPTS = 200


@dataclass
class Op:
    name: str
    dtypes: list
    make: Callable  # Draw -> Call
    edges: tuple
    twin: bool  # Whether its in-place form takes the same cases.
    exact: bool  # Whether results must match to the last bit.


@dataclass
class Call:
    """`answer` takes the arguments. They are a dict, keyed by C name, where the op has seven inputs or more."""

    args: object
    answer: Callable
    # Where set, `answer` gets the tensors as they are. Otherwise they are promoted, and 16-bit floats are computed in
    # float32 and rounded once: CANN does so, and PyTorch has few 16-bit kernels for the CPU.
    raw: bool = False
    updates: tuple = ()  # Arguments whose new values follow the outputs in the answer.


class Control:
    """An index or a mask: a tensor that takes no part in promotion."""

    def __init__(self, tensor):
        self.tensor = tensor


OPS = []


def op(names, dtypes, edges=('special', 'scalar', 'empty'), twin=False, exact=False):
    def register(make):
        for name in names.split():
            OPS.append(Op(name, dtypes, functools.partial(make, name=name), edges, twin, exact))

    return register


class Draw(random.Random):
    """Arguments for one case. `edge` is 'plain', 'special' (NaN, infinity, extreme integers), 'scalar', 'empty' or
    'mixed' (operands of different dtypes)."""

    def start(self, dtypes, dtype, edge):
        self.dtypes, self.dtype, self.edge = dtypes, dtype, edge

    def flag(self):
        return self.random() < 0.5

    def shape(self, least=1, most=3):
        if self.edge == 'scalar':
            return []
        while True:
            shape = [self.randint(1, 4) for _ in range(self.randint(least, most))]
            if (5 if self.edge == 'special' else 2) <= math.prod(shape) <= 9:
                break
        if self.edge == 'empty':
            shape[self.randrange(len(shape))] = 0
        return shape

    def broadcastable(self, shape):
        return [1 if self.random() < 0.25 else size for size in shape[self.choice([0, 0, self.randint(0, len(shape))]):]]

    def dim(self, shape):
        rank = max(len(shape), 1)
        return self.randrange(-rank, rank)

    def dims(self, shape):
        axes = self.sample(range(len(shape)), self.randint(min(1, len(shape)), len(shape)))
        return [axis - len(shape) if self.flag() else axis for axis in axes]

    def value(self, dtype, low, high):
        special = self.edge == 'special' and self.flag()
        if dtype == torch.bool:
            return self.flag()
        if dtype.is_floating_point:
            if special:
                return self.choice(SPECIALS)
            # Whole numbers make ties.
            return round(self.uniform(low, high), self.choice([0, 2, 2]))
        limits = torch.iinfo(dtype)
        if special:
            return self.choice([limits.min, limits.max, limits.max - 2, 0, 1, max(-1, limits.min)])
        return self.randint(max(math.ceil(low), limits.min), math.floor(high))

    def tensor(self, shape=None, dtype=None, low=-4, high=4):
        shape = self.shape() if shape is None else shape
        dtype = dtype or self.dtype
        values = [self.value(dtype, low, high) for _ in range(math.prod(shape))]
        return torch.tensor(values, dtype=dtype).reshape(shape)

    def partner(self, tensor, **limits):
        """A second operand, which broadcasts to `tensor`."""
        return self.tensor(self.broadcastable(list(tensor.shape)), self.partner_dtype(), **limits)

    def partner_dtype(self):
        return self.choice([d for d in self.dtypes if d != self.dtype]) if self.edge == 'mixed' else self.dtype

    def scalar(self):
        """A number that every dtype of its kind holds exactly."""
        if self.dtype.is_floating_point or self.edge == 'mixed':
            return self.choice([0.5, -1.25, 2.5, 3])
        return self.randint(1, 3)

    def indices(self, shape, size):
        values = [self.randrange(size) for _ in range(math.prod(shape))]
        return Control(torch.tensor(values, dtype=self.choice(WIDE_INTEGERS)).reshape(shape))

    def mask(self, shape):
        return Control(self.tensor(self.broadcastable(list(shape)), torch.bool))


def walk(value, on_tensor, on_control):
    if isinstance(value, torch.Tensor):
        return on_tensor(value)
    if isinstance(value, Control):
        return on_control(value.tensor)
    if isinstance(value, (list, tuple)):
        return [walk(item, on_tensor, on_control) for item in value]
    if isinstance(value, dict):
        return {key: walk(item, on_tensor, on_control) for key, item in value.items()}
    return dtype_name(value) if isinstance(value, torch.dtype) and on_tensor is encode else value


def dtype_name(dtype):
    return str(dtype).removeprefix('torch.')


def digits(value, dtype):
    if not dtype.is_floating_point:
        return str(int(value))
    text = repr(value) if dtype == torch.float64 else str(numpy.float32(value))
    return text.removesuffix('.0').replace('nan', 'NaN').replace('inf', 'Infinity')


def encode(tensor):
    """'float32 [2,1] 0.5 NaN'"""
    shape = ','.join(map(str, tensor.shape))
    values = [digits(value, tensor.dtype) for value in tensor.flatten().tolist()]
    return ' '.join([dtype_name(tensor.dtype), f'[{shape}]', *values])


def promoted(tensors):
    """CANN's promotion, in which every tensor counts alike."""
    return functools.reduce(torch.promote_types, [tensor.dtype for tensor in tensors])


def inferred(tensors):
    """PyTorch's, in which a tensor with no axes yields to one with axes of its own kind."""
    groups = [[tensor for tensor in tensors if tensor.dim() > 0], [tensor for tensor in tensors if tensor.dim() == 0]]
    if not all(groups):
        return promoted(tensors)
    return torch.result_type(torch.empty(1, dtype=promoted(groups[0])), torch.empty((), dtype=promoted(groups[1])))


def answer(call):
    operands = []
    walk(call.args, operands.append, lambda _: None)
    common = None if call.raw or not operands else promoted(operands)
    working = torch.float32 if common in HALVES else common
    args = walk(
        call.args,
        lambda tensor: tensor.to(common).to(working).clone() if common else tensor.clone(),
        lambda control: control if control.dtype == torch.bool else control.long(),
    )
    result = call.answer(**args) if isinstance(args, dict) else call.answer(*args)
    results = list(result) if isinstance(result, tuple) else [result]
    return walk(results, lambda tensor: tensor.to(common).to(inferred(operands)) if tensor.dtype == working else tensor, None)


def draw_case(op, draw):
    """Draws again where PyTorch refuses, as it does a maximum of no elements."""
    for attempt in range(MAX_ATTEMPTS):
        try:
            call = op.make(draw)
            return call, answer(call)
        except (RuntimeError, IndexError, ValueError):
            if attempt == MAX_ATTEMPTS - 1:
                print(f'no {draw.edge} case of {op.name} in {draw.dtype}')
                raise


def record(op, seed, rounds):
    draw = Draw(f'{seed} {op.name}')
    integers = [dtype for dtype in op.dtypes if dtype in INTEGERS]
    for _ in range(rounds):
        settings = [(dtype, 'plain') for dtype in op.dtypes]
        settings += [(op.dtypes[0] if edge == 'special' else draw.choice(op.dtypes), edge) for edge in op.edges]
        if 'special' in op.edges:
            settings += [(draw.choice(group), 'special') for group in (integers, op.dtypes) if group]
        for dtype, edge in settings:
            draw.start(op.dtypes, dtype, edge)
            call, results = draw_case(op, draw)
            outputs = len(results) - len(call.updates)
            case = {'op': op.name, 'args': walk(call.args, encode, encode), 'want': walk(results[:outputs], encode, None)}
            if call.updates:
                case['updates'] = dict(zip(call.updates, map(encode, results[outputs:])))
            if op.exact:
                case['exact'] = True
            if op.twin and fits_in_place(call.args[0], results[0]):
                case['twin'] = True
            yield case


def fits_in_place(first, result):
    # A comparison writes its booleans into a tensor of any dtype.
    return first.shape == result.shape and result.dtype in (first.dtype, torch.bool)
