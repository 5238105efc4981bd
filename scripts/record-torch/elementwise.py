"""Cases for the ops that work an element at a time."""

import torch
import torch.nn.functional as F

from cases import BOOL, DOUBLE, EVERY, INTEGERS, NUMBERS, REALS, WIDE_INTEGERS, Call, op

MIXED = ('special', 'scalar', 'empty', 'mixed')

# Where the name in PyTorch is not the op's in lower case, or CANN documents another result.
ANSWERS = {
    'Round': lambda x: torch.round(x) + 0 if x.is_floating_point() else x,
    'Frac': lambda x: torch.frac(x) if x.is_floating_point() else torch.zeros_like(x),
    'Gelu': lambda x: F.gelu(x, approximate='tanh'),
    'LogicalNot': torch.logical_not,
    'BitwiseNot': torch.bitwise_not,
    'Silu': F.silu,
    'Mish': F.mish,
    'Hardsigmoid': F.hardsigmoid,
    'Hardswish': F.hardswish,
    'FloorDivide': lambda a, b: torch.div(a, b, rounding_mode='floor'),
    'RemainderTensorTensor': torch.remainder,
    'LogicalAnd': torch.logical_and,
    'LogicalOr': torch.logical_or,
    'LogicalXor': torch.logical_xor,
    'BitwiseAndTensor': torch.bitwise_and,
    'BitwiseOrTensor': torch.bitwise_or,
    'BitwiseXorTensor': torch.bitwise_xor,
    'Adds': torch.add,
    'Subs': torch.sub,
    'Muls': torch.mul,
    'Divs': torch.div,
}


def answer_of(name):
    return ANSWERS.get(name) or getattr(torch, name.removesuffix('Scalar').replace('Tensor', '').lower())


def unary(draw, name):
    low, high = (-1.2, 1.2) if name in ('Acos', 'Asin', 'Atanh') else (-1, 6) if 'Log' in name else (-4, 4)
    return Call([draw.tensor(low=low, high=high)], answer_of(name))


TO_REAL = REALS + DOUBLE + [torch.int64] + BOOL
op('Acos Acosh Asin Asinh Atan Atanh Cos Cosh Erf Erfc Exp Exp2', TO_REAL, twin=True)(unary)
op('Log Log10 Log1p Log2 Reciprocal Rsqrt Sin Sinh Sqrt Tan Sigmoid', TO_REAL, twin=True)(unary)
op('Expm1 Tanh', REALS + [torch.int64] + BOOL, twin=True)(unary)
op('Ceil Floor', REALS + DOUBLE, twin=True, exact=True)(unary)
op('Trunc', REALS, twin=True, exact=True)(unary)
op('Frac', REALS + INTEGERS, twin=True, exact=True)(unary)
op('Round Neg', REALS + DOUBLE + WIDE_INTEGERS, twin=True, exact=True)(unary)
op('Sign', REALS + DOUBLE + WIDE_INTEGERS + BOOL, exact=True)(unary)
op('Abs', NUMBERS, exact=True)(unary)
op('IsFinite IsInf', EVERY)(unary)
op('LogicalNot', EVERY, twin=True)(unary)
op('BitwiseNot', INTEGERS + BOOL)(unary)
op('Relu', REALS + [torch.int8, torch.uint8] + WIDE_INTEGERS, twin=True, exact=True)(unary)
op('Mish Hardsigmoid Hardswish', REALS, twin=True)(unary)
op('Gelu Silu', REALS)(unary)


@op('NanToNum', REALS + WIDE_INTEGERS, twin=True, exact=True)
def nan_to_num(draw, name):
    return Call([draw.tensor(), 0.5, 1024, -3.25], torch.nan_to_num)


@op('LeakyRelu', REALS + DOUBLE, twin=True)
def leaky_relu(draw, name):
    return Call([draw.tensor(), draw.choice([0.01, 0.2, -2])], F.leaky_relu)


@op('Elu', REALS, twin=True)
def elu(draw, name):
    return Call([draw.tensor(), draw.scalar(), draw.choice([1, 1.05]), draw.choice([1, 0.5])], torch.ops.aten.elu)


@op('Softplus', REALS)
def softplus(draw, name):
    return Call([draw.tensor(), draw.choice([1, 0.5, 2]), draw.choice([20, 2])], F.softplus)


@op('Hardtanh', NUMBERS, twin=True, exact=True)
def hardtanh(draw, name):
    low = draw.scalar()
    return Call([draw.tensor(), low, low + 2], F.hardtanh)


@op('Clamp', NUMBERS, exact=True)
def clamp(draw, name):
    low = draw.scalar()
    return Call([draw.tensor(), *draw.choice([(low, low + 2), (low, None), (None, low)])], torch.clamp)


def binary(draw, name):
    x = draw.tensor()
    y = draw.partner(x)
    if name in ('FloorDivide', 'RemainderTensorTensor', 'FmodTensor') and not y.is_floating_point():
        # PyTorch refuses a divisor of 0, and the least integer over -1 ends its process.
        y = torch.where((y == 0) | (y == -1), torch.full_like(y, 3), y)
    swaps = draw.random() < 0.2 and 'Divide' not in name and 'mod' not in name and 'Remainder' not in name
    return Call([y, x] if swaps else [x, y], answer_of(name))


op('Mul Div', EVERY, MIXED, twin=True, exact=True)(binary)
op('FloorDivide', NUMBERS, MIXED, twin=True)(binary)
op('RemainderTensorTensor', REALS + DOUBLE + WIDE_INTEGERS, MIXED, twin=True)(binary)
op('FmodTensor', REALS + DOUBLE + [torch.int8] + WIDE_INTEGERS, MIXED, twin=True)(binary)
op('PowTensorTensor', NUMBERS, MIXED, twin=True)(binary)
op('Atan2', REALS + DOUBLE + WIDE_INTEGERS, MIXED, twin=True)(binary)
op('Maximum Minimum', EVERY, MIXED, exact=True)(binary)
op('LogicalAnd LogicalOr', EVERY, MIXED, twin=True)(binary)
op('LogicalXor', EVERY, MIXED)(binary)
op('BitwiseAndTensor BitwiseOrTensor BitwiseXorTensor', INTEGERS + BOOL, MIXED, twin=True)(binary)
op('EqTensor NeTensor LtTensor LeTensor GtTensor GeTensor', EVERY, MIXED, twin=True)(binary)


@op('Add Sub', NUMBERS, MIXED, twin=True)
def add(draw, name):
    x = draw.tensor()
    alpha = draw.scalar() if x.is_floating_point() else draw.randint(1, 3)
    return Call([x, draw.partner(x), alpha], lambda a, b, alpha: answer_of(name)(a, b, alpha=alpha))


@op('Adds Subs', NUMBERS, MIXED, twin=True)
def add_scalar(draw, name):
    return Call([draw.tensor(), draw.scalar(), draw.randint(1, 3)], lambda a, b, alpha: answer_of(name)(a, b, alpha=alpha))


@op('Muls Divs', NUMBERS, MIXED, twin=True)
def with_scalar(draw, name):
    return Call([draw.tensor(), draw.scalar()], answer_of(name))


@op('PowTensorScalar', NUMBERS, MIXED, twin=True)
def power(draw, name):
    return Call([draw.tensor(), draw.scalar()], torch.pow)


@op('EqScalar NeScalar LtScalar LeScalar GtScalar GeScalar', EVERY, MIXED, twin=True)
def compare_scalar(draw, name):
    return Call([draw.tensor(), draw.scalar()], answer_of(name))


@op('IsClose', REALS + DOUBLE + WIDE_INTEGERS)
def is_close(draw, name):
    x = draw.tensor()
    return Call([x, draw.partner(x), 0.3125, draw.choice([0, 1.125]), draw.flag()], torch.isclose)


@op('Lerp Lerps', REALS, twin=True)
def lerp(draw, name):
    x = draw.tensor()
    weight = draw.partner(x, low=-0.5, high=1.5) if name == 'Lerp' else draw.choice([0.3, 0.75, -1.5])
    return Call([x, draw.partner(x), weight], torch.lerp)


def add_combined(draw, name):
    x = draw.tensor()
    value = draw.scalar() if x.is_floating_point() else draw.randint(1, 3)
    return Call([x, draw.partner(x), draw.partner(x), value], lambda x, a, b, v: answer_of(name)(x, a, b, value=v))


op('Addcmul', REALS + DOUBLE + WIDE_INTEGERS, MIXED, twin=True)(add_combined)
op('Addcdiv', REALS + DOUBLE, MIXED, twin=True)(add_combined)


@op('SWhere', EVERY, MIXED, exact=True)
def where(draw, name):
    x = draw.tensor()
    return Call([draw.mask(x.shape), x, draw.partner(x)], torch.where)


@op('InplaceMaskedFillScalar', REALS + [torch.int8] + WIDE_INTEGERS, exact=True)
def masked_fill(draw, name):
    x = draw.tensor()
    return Call([x, draw.mask(x.shape), draw.scalar()], torch.masked_fill)


@op('ForeachAddScalar', REALS + [torch.int32])
def foreach_add(draw, name):
    tensors = [draw.tensor() for _ in range(draw.randint(1, 2))]
    addend = torch.tensor([draw.scalar()], dtype=torch.float32 if draw.dtype == torch.bfloat16 else draw.dtype)
    return Call([tensors, addend], lambda xs, addend: [x + addend.item() for x in xs], raw=True)
