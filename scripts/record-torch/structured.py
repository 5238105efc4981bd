"""Cases for reductions, layout, indexing and creation."""

import torch
import torch.nn.functional as F

from cases import BOOL, DOUBLE, EVERY, INTEGERS, NUMBERS, REALS, WIDE_INTEGERS, Call, op

WITH_AXES = ('special', 'empty')


def result_dtype(draw):
    """The input's own, or one that it converts to exactly."""
    return draw.choice([draw.dtype, torch.float64 if draw.dtype.is_floating_point else torch.int64])


def widened(function):
    """Computes in float64 or int64, then rounds to the dtype that the call ends with."""

    def answer(x, *args):
        wide = x.to(args[-1]).to(torch.float64 if args[-1].is_floating_point else torch.int64)
        return function(wide, *args[:-1]).to(args[-1])

    return answer


def over_dims(draw):
    x = draw.tensor()
    return [x, draw.dims(x.shape) if draw.random() < 0.85 else [], draw.flag()]


def over_dim(draw):
    x = draw.tensor()
    return [x, draw.dim(x.shape), draw.flag()]


def all_if_none(function):
    return lambda x, dims, *rest: function(x, dims or list(range(x.dim())) or [0], *rest)


def sum_or_mean(draw, name):
    function = torch.mean if name == 'Mean' else torch.sum
    return Call([*over_dims(draw), result_dtype(draw)], widened(all_if_none(function)), raw=True)


op('ReduceSum', EVERY)(sum_or_mean)
op('Mean', REALS + DOUBLE)(sum_or_mean)


@op('Prod', EVERY)
def prod(draw, name):
    return Call([draw.tensor(), result_dtype(draw)], widened(torch.prod), raw=True)


@op('Cumsum', NUMBERS)
def cumsum(draw, name):
    return Call([*over_dim(draw)[:2], result_dtype(draw)], widened(torch.cumsum), raw=True)


@op('Amax Amin', EVERY, exact=True)
def extreme_over_dims(draw, name):
    return Call(over_dims(draw), all_if_none(getattr(torch, name.lower())))


@op('All Any', EVERY)
def all_or_any(draw, name):
    def answer(x, dims, keep):
        count = torch.sum(x == 0 if name == 'All' else x != 0, dims, keep)
        return (count == 0 if name == 'All' else count != 0).to(getattr(torch, name.lower())(x).dtype)

    return Call(over_dims(draw), all_if_none(answer))


@op('LogSumExp', REALS + [torch.int16])
def log_sum_exp(draw, name):
    return Call(over_dims(draw), all_if_none(torch.logsumexp))


@op('Var', REALS)
def var(draw, name):
    return Call([*over_dims(draw), draw.flag()], all_if_none(torch.var))


@op('Max Min', EVERY, ('special', 'scalar'), exact=True)
def extreme(draw, name):
    return Call([draw.tensor()], getattr(torch, name.lower()))


@op('MaxDim MinDim', REALS + [torch.int64] + BOOL, exact=True)
def extreme_with_index(draw, name):
    return Call(over_dim(draw), getattr(torch, name[:3].lower()))


@op('ArgMax ArgMin', NUMBERS)
def extreme_index(draw, name):
    return Call(over_dim(draw), getattr(torch, name.lower()))


@op('Softmax LogSoftmax', REALS + DOUBLE)
def softmax(draw, name):
    return Call(over_dim(draw)[:2], torch.softmax if name == 'Softmax' else torch.log_softmax)


def stable_sort(x, dim, descending):
    return torch.sort(x, stable=True, dim=dim, descending=descending)


@op('Sort Argsort', REALS + INTEGERS, exact=True)
def sort(draw, name):
    x, dim, descending = over_dim(draw)
    if name == 'Argsort':
        if x.dtype == torch.bfloat16 and x.dim() > 0 and x.shape[dim] == 1:
            raise ValueError('CANN cannot sort bfloat16 along an axis of size 1')
        return Call([x, dim, descending], lambda *args: stable_sort(*args)[1])
    return Call([x, True, dim, descending], lambda x, _, *rest: stable_sort(x, *rest))


@op('Topk', NUMBERS, WITH_AXES, exact=True)
def topk(draw, name):
    # torch.topk leaves the order of ties open.
    def answer(x, k, dim, largest, _):
        return tuple(part.narrow(dim, 0, k) for part in stable_sort(x, dim, largest))

    x, dim, largest = over_dim(draw)
    return Call([x, draw.randint(min(1, x.shape[dim]), x.shape[dim]), dim, largest, True], answer)


@op('Roll', REALS + INTEGERS + BOOL, exact=True)
def roll(draw, name):
    x, dims, _ = over_dims(draw)
    return Call([x, [draw.randint(-7, 7) for _ in dims or [0]], dims], torch.roll)


@op('Flip', EVERY, exact=True)
def flip(draw, name):
    return Call(over_dims(draw)[:2], torch.flip)


@op('Permute', EVERY, exact=True)
def permute(draw, name):
    x = draw.tensor()
    return Call([x, [axis - draw.choice([0, x.dim()]) for axis in draw.sample(range(x.dim()), x.dim())]], torch.permute)


@op('Cat', EVERY, (*WITH_AXES, 'mixed'), exact=True)
def cat(draw, name):
    x, dim, _ = over_dim(draw)
    shape = list(x.shape)
    shape[dim] = draw.randint(0, 2)
    return Call([[x, draw.tensor(shape, draw.partner_dtype())], dim], torch.cat)


@op('Stack', EVERY, exact=True)
def stack(draw, name):
    x = draw.tensor()
    return Call([[x, draw.tensor(x.shape)], draw.dim([*x.shape, 1])], torch.stack)


@op('Slice', REALS + [torch.int8, torch.uint8] + WIDE_INTEGERS + BOOL, WITH_AXES, exact=True)
def slice_(draw, name):
    bounds = [draw.randint(-5, 1), draw.choice([-1, 2, 3, 9]), draw.randint(1, 3)]
    return Call([*over_dim(draw)[:2], *bounds], torch.ops.aten.slice)


@op('Repeat', EVERY, exact=True)
def repeat(draw, name):
    x = draw.tensor(draw.shape(1, 2))
    return Call([x, [draw.choice([1, 1, 2]) for _ in range(x.dim() + draw.randint(0, 1))]], torch.Tensor.repeat)


@op('Expand', REALS + [torch.int8, torch.uint8] + WIDE_INTEGERS + BOOL, exact=True)
def expand(draw, name):
    shape = draw.shape()
    return Call([draw.tensor(draw.broadcastable(shape)), shape], torch.Tensor.expand)


@op('ConstantPadNd', EVERY, ('special',), exact=True)
def pad(draw, name):
    x = draw.tensor(draw.shape(1, 2))
    pads = [draw.choice([-1, 0, 1, 1, 2]) for _ in range(2 * draw.randint(1, x.dim()))]
    if torch.constant_pad_nd(x, pads).numel() == 0:
        raise ValueError('CANN refuses to pad to an empty result')
    return Call([x, pads, draw.scalar()], torch.constant_pad_nd)


@op('Tril Triu', EVERY, WITH_AXES, twin=True, exact=True)
def triangle(draw, name):
    return Call([draw.tensor(draw.shape(2, 3)), draw.randint(-2, 2)], getattr(torch, name.lower()))


def cast_target(draw):
    # PyTorch's result for a float that the integer dtype cannot hold depends on the processor.
    if not draw.dtype.is_floating_point:
        return draw.choice(EVERY)
    return draw.choice(REALS + DOUBLE + BOOL + ([] if draw.edge == 'special' else [torch.int8, *WIDE_INTEGERS]))


@op('Cast', EVERY, exact=True)
def cast(draw, name):
    return Call([draw.tensor(), cast_target(draw)], torch.Tensor.to, raw=True)


@op('InplaceCopy', EVERY, exact=True)
def copy(draw, name):
    target = draw.tensor(dtype=cast_target(draw))
    return Call([target, draw.partner(target)], torch.Tensor.copy_, raw=True)


@op('InplaceZero InplaceOne', EVERY, exact=True)
def zero_or_one(draw, name):
    return Call([draw.tensor()], torch.zeros_like if name == 'InplaceZero' else torch.ones_like)


@op('InplaceFillScalar', NUMBERS, exact=True)
def fill(draw, name):
    return Call([draw.tensor(), 0.1 if draw.dtype.is_floating_point else draw.scalar()], torch.Tensor.fill_)


@op('Arange', [torch.float32, torch.int64], ('plain',) * 4)
def arange(draw, name):
    start, step = draw.scalar(), draw.scalar() * draw.choice([1, -1])
    return Call([start, start + step * draw.randint(1, 5) + draw.choice([0, 1]), step], torch.arange)


@op('Linspace', [torch.float32], ('plain',) * 5)
def linspace(draw, name):
    return Call([draw.scalar(), draw.scalar() - 4, draw.randint(1, 7)], torch.linspace)


@op('Eye', [torch.float32], ('plain',) * 4, exact=True)
def eye(draw, name):
    return Call([draw.randint(0, 4), draw.randint(0, 4)], torch.eye)


@op('Embedding', EVERY, exact=True)
def embedding(draw, name):
    rows = draw.randint(1, 4)
    return Call([draw.tensor([rows, 2]), draw.indices(draw.shape(1, 2), rows)], lambda w, i: F.embedding(i, w))


@op('IndexSelect', EVERY, exact=True)
def index_select(draw, name):
    x, dim, _ = over_dim(draw)
    size = x.shape[dim] if x.dim() else 1
    return Call([x, dim, draw.indices([draw.randint(1, 3) if x.dim() else 1], size)], torch.index_select)


def indices_into(draw, x, dim):
    if x.dim() == 0:
        return draw.indices([], 1)
    shape = [draw.randint(min(1, size), size) for size in x.shape]
    shape[dim] = draw.randint(1, 3)
    return draw.indices(shape, x.shape[dim])


@op('Gather', EVERY, exact=True)
def gather(draw, name):
    x, dim, _ = over_dim(draw)
    return Call([x, dim, indices_into(draw, x, dim)], torch.gather)


def scatter(draw, name):
    def answer(x, dim, index, src, reduce):
        return x.scatter_(dim, index, src, reduce=['add', 'multiply'][reduce - 1]) if reduce else x.scatter_(dim, index, src)

    x, dim, _ = over_dim(draw)
    index = indices_into(draw, x, dim)
    args = [x, dim, index, draw.tensor([size + draw.choice([0, 0, 1]) for size in index.tensor.shape])]
    return Call([*args, draw.randint(0, 2)], answer) if name == 'Scatter' else Call(args, torch.scatter_add)


op('Scatter', EVERY, twin=True)(scatter)
op('ScatterAdd', EVERY)(scatter)


@op('MaskedSelect', EVERY, exact=True)
def masked_select(draw, name):
    x = draw.tensor()
    return Call([x, draw.mask(x.shape)], torch.masked_select)


@op('Nonzero', EVERY)
def nonzero(draw, name):
    return Call([draw.tensor(low=-1, high=1)], torch.nonzero)
