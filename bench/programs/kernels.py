"""Prints the milliseconds that PyTorch takes for the work of kernels.ts."""

import json
import statistics
import timeit

import torch

torch.set_num_threads(1)


def random(*shape):
    return torch.rand(*shape) * 2 - 1


a, b = random(1024, 1024), random(1024, 1024)
image, filters = random(8, 32, 32, 32), random(32, 32, 3, 3)
square = random(512, 512)
start, end, weight, out = (random(4096, 4096) for _ in range(4))

kernels = {
    "add, 16 million": lambda: torch.add(start, end, out=out),
    "lerp, 16 million": lambda: torch.lerp(start, end, weight, out=out),
    "roll, 16 million": lambda: start.roll(1, 0),
    "add, 1024 × 1024": lambda: a + b,
    "exp, 1024 × 1024": lambda: a.exp(),
    "softmax, 1024 × 1024": lambda: a.softmax(1),
    "sum of rows, 1024 × 1024": lambda: a.sum(1),
    "matmul, 512 × 512": lambda: square @ square,
    "convolution, 8 × 32 × 32 × 32 by 3 × 3": lambda: torch.conv2d(image, filters, padding=1),
}

times = {name: timeit.repeat(kernel, number=1, repeat=11)[2:] for name, kernel in kernels.items()}
print(json.dumps({name: 1000 * statistics.median(seconds) for name, seconds in times.items()}))
