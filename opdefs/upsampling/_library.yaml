# yaml-language-server: $schema=../opdef.schema.json
format: 1
let:
  resizedShape(shape, sizes, channelsLast): 'channelsLast ? [shape[0], ...sizes, shape[-1]] : [shape[0], shape[1], ...sizes]'
  resizeGrowth(from, to, scale): 'scale > 0 ? scale : to / from'
  resizeMatches(from, to, scale): to >= trunc(from * (scale - 1e-5)) && to <= trunc(from * (scale + 1e-5))
checks:
  int32Sizes(x):
    - require: x.shape.every((size) => size <= 2147483647)
      products: before-950
      message: '{name(x)} has shape {x.shape}, but on this product each size must fit in int32'
  scaleGives(scale, from, to):
    - require: scale <= 0 || resizeMatches(from, to, scale)
      message: '{name(scale)} is {scale}, which does not take a size of {from} to {to}'
  growsAtMost(limit, from, to, scale):
    - require: resizeGrowth(from, to, scale) <= limit
      message: an axis goes from {from} to {to} with {name(scale)} {scale}, but may grow at most {limit} times
  shrinksAtMost(limit, from, to, scale):
    - require: 1 / resizeGrowth(from, to, scale) <= limit
      message: an axis goes from {from} to {to} with {name(scale)} {scale}, but may shrink at most {limit} times
  sameBatchAndChannels(y, x, channelsLast):
    - require: 'y.shape[0] === x.shape[0] && y.shape[channelsLast ? -1 : 1] === x.shape[channelsLast ? -1 : 1]'
      message: '{name(y)} has shape {y.shape} and {name(x)} has {x.shape}, but batch and channels must agree'
  # The library relabels its result with this format, and goes on with a null where that needs other axes.
  formatOfThreeAxes(out):
    - require: >-
        ![NCHW, NHWC, HWCN, NCDHW, NDHWC, NC1HWC0, NC1HWC0_C04, NDC1HWC0, FRACTAL_Z, FRACTAL_Z_3D].includes(out.format)
      guard: true
      message: '{name(out)} has format {out.format}, which is not one for three axes'
