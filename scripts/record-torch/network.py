"""Cases for matrix products and network layers."""

import torch
import torch.nn.functional as F

from cases import REALS, Call, op

KEEP_DTYPE = 0
VARIED = ('special', 'plain', 'plain', 'plain')


def sizes(draw, count, most=3):
    shape = [draw.randint(1, most) for _ in range(count)]
    if draw.edge == 'empty':
        shape[draw.randrange(count)] = 0
    return shape


@op('Matmul Mm BatchMatMul Mv', REALS, (*VARIED, 'empty', 'empty'))
def product(draw, name):
    m, k, n = sizes(draw, 3)
    batch = sizes(draw, 1, 2)
    left, right = {
        'Mm': ([m, k], [k, n]),
        'Mv': ([m, k], [k]),
        'BatchMatMul': ([*batch, m, k], [draw.choice([min(1, *batch), *batch]), k, n]),  # CANN cannot broadcast 1 to 0.
        'Matmul': (draw.choice([[k], [m, k], [2, 1, m, k]]), draw.choice([[k], [k, n], [*batch, k, n]])),
    }[name]
    return Call([draw.tensor(left), draw.tensor(right), KEEP_DTYPE], lambda a, b, _: torch.matmul(a, b))


@op('Addmm', REALS, (*VARIED, 'empty'), twin=True)
def addmm(draw, name):
    m, k, n = sizes(draw, 3)
    tensors = [draw.tensor(shape) for shape in (draw.choice([[m, n], [m, n], [n], [m, 1]]), [m, k], [k, n])]
    scales = [draw.choice([0, 1, 0.5]), draw.scalar()]
    return Call([*tensors, *scales, KEEP_DTYPE], lambda x, a, b, beta, alpha, _: torch.addmm(x, a, b, beta=beta, alpha=alpha))


@op('Dot', REALS + [torch.int8, torch.uint8, torch.int32], ('special', 'empty'))
def dot(draw, name):
    x = draw.tensor(sizes(draw, 1, 6))
    return Call([x, draw.tensor(x.shape)], torch.dot)


def maybe(draw, shape, **limits):
    return draw.tensor(shape, **limits) if draw.random() < 0.7 else None


def rows_to_normalize(draw):
    normalized = draw.choice([[4], [2, 3], [5]])
    return draw.tensor(sizes(draw, draw.randint(1, 2), 2) + normalized), normalized


@op('LayerNorm', REALS, ('plain', 'plain', 'empty'))
def layer_norm(draw, name):
    x, normalized = rows_to_normalize(draw)
    return Call([x, normalized, maybe(draw, normalized), maybe(draw, normalized), 1e-5], torch.native_layer_norm)


@op('RmsNorm', REALS, ('special', 'plain', 'empty'))
def rms_norm(draw, name):
    def answer(x, gamma, epsilon):
        rstd = torch.rsqrt(x.float().square().mean(list(range(-gamma.dim(), 0)), keepdim=True) + epsilon)
        return (x.float() * rstd * gamma.float()).to(x.dtype), rstd

    x, normalized = rows_to_normalize(draw)
    return Call([x, draw.tensor(normalized), 1e-6], answer, raw=True)


@op('BatchNorm', REALS, ('plain',) * 4)
def batch_norm(draw, name):
    def answer(input, weight, bias, runningMean, runningVar, training, momentum, eps):
        output, mean, _ = torch.native_batch_norm(input, weight, bias, runningMean, runningVar, training, momentum, eps)
        # On Atlas A2, CANN saves the variance where PyTorch saves its inverse root.
        variance = input.transpose(0, 1).flatten(1).var(1, unbiased=False)
        return output, *((mean, variance) if training else (None, None)), runningMean, runningVar

    channels = [draw.randint(1, 3)]
    args = {
        'input': draw.tensor([3, *channels, *sizes(draw, draw.randint(0, 3), 2)]),
        'weight': maybe(draw, channels),
        'bias': maybe(draw, channels),
        'runningMean': draw.tensor(channels),
        'runningVar': draw.tensor(channels, low=1),
        'training': draw.flag(),
        'momentum': 0.1,
        'eps': 1e-5,
    }
    return Call(args, answer, updates=('runningMean', 'runningVar'))


@op('Convolution', REALS, ('plain',) * 9)
def convolution(draw, name):
    def answer(cubeMathType, **args):
        return torch.convolution(*args.values())

    axes, groups, transposed = draw.randint(1, 3), draw.randint(1, 2), draw.flag()
    inputs, outputs = sizes(draw, 2, 2 if axes < 3 else 1)
    stride = sizes(draw, axes, 2)
    channels = [inputs * groups, outputs] if transposed else [outputs * groups, inputs]
    args = {
        'input': draw.tensor([draw.randint(1, 2), inputs * groups, *sizes(draw, axes, [6, 4, 3][axes - 1] - transposed)]),
        'weight': draw.tensor(channels + sizes(draw, axes, 3 if axes == 1 else 2)),
        'bias': maybe(draw, [outputs * groups]),
        'stride': stride,
        'padding': [draw.randint(0, 1) for _ in stride],
        'dilation': sizes(draw, axes, 2),
        'transposed': transposed,
        'outputPadding': [draw.randrange(size) if transposed else 0 for size in stride],
        'groups': groups,
        'cubeMathType': KEEP_DTYPE,
    }
    reaches = [(size - 1) * step for size, step in zip(args['weight'].shape[2:], args['dilation'])]
    if transposed and axes == 3 and any(pad > reach for pad, reach in zip(args['padding'][1:], reaches[1:])):
        raise ValueError('CANN refuses padding past the kernel here')
    if not 0 < answer(**{k: v.float() if torch.is_tensor(v) else v for k, v in args.items()}).numel() <= 60:
        raise ValueError('keep the table small')
    return Call(args, answer)


def image(draw, batched=False):
    return draw.tensor([*sizes(draw, 2 if batched else draw.randint(1, 2), 2), draw.randint(2, 4), draw.randint(2, 5)])


def window(draw):
    kernel = sizes(draw, 2)
    return kernel, sizes(draw, 2), [draw.randint(0, size // 2) for size in kernel]


@op('MaxPool', [torch.float32, torch.float16], VARIED, exact=True)
def max_pool(draw, name):
    def answer(self, kernelShape, strides, autoPad, pads, dilations, ceilMode):
        return F.max_pool2d(self, kernelShape, strides, pads, dilations, bool(ceilMode))

    kernel, strides, pads = window(draw)
    args = dict(kernelShape=kernel, strides=strides, autoPad=0, pads=pads, dilations=[1, 1], ceilMode=draw.randint(0, 1))
    return Call({'self': image(draw), **args}, answer)


@op('AvgPool2d', REALS, VARIED)
def avg_pool(draw, name):
    def answer(cubeMathType, divisorOverride, **args):
        return F.avg_pool2d(*args.values(), divisorOverride or None)

    args = dict(zip(['self', 'kernelSize', 'strides', 'paddings'], [image(draw), *window(draw)]))
    modes = dict(ceilMode=draw.flag(), countIncludePad=draw.flag(), divisorOverride=draw.choice([0, 0, 0, 3]))
    return Call({**args, **modes, 'cubeMathType': KEEP_DTYPE}, answer)


@op('AdaptiveAvgPool2d', REALS, VARIED)
def adaptive_avg_pool(draw, name):
    return Call([image(draw), sizes(draw, 2, 4)], F.adaptive_avg_pool2d)


@op('UpsampleNearest2d', REALS + [torch.float64, torch.uint8], ('special',), exact=True)
def upsample(draw, name):
    return Call([image(draw, batched=True), sizes(draw, 2, 7)], F.interpolate)


@op('MseLoss', REALS, ('special', 'scalar', 'empty', 'mixed'))
def mse_loss(draw, name):
    def answer(x, target, reduction):
        return F.mse_loss(*torch.broadcast_tensors(x, target), reduction=['none', 'mean', 'sum'][reduction])

    x = draw.tensor()
    return Call([x, draw.partner(x), draw.randint(0, 2)], answer)
