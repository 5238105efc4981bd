# yaml-language-server: $schema=../opdef.schema.json
format: 1
# Most ops compute into a temporary and then copy it to the output. Where nothing has checked the output before, the copy does.
let:
  formatAxes(format, otherwise): '[NCHW, NHWC, HWCN].includes(format) ? 4 : [NCDHW, NDHWC].includes(format) ? 5 : format === NCL ? 3 : otherwise'
checks:
  receivesShape(out, shape):
    - require: out.shape === shape || (out.numel === 1 && prod(shape) === 1)
      status: 561103
      param: out
      message: '{name(out)} has shape {out.shape}, but the result has {shape}'
  receivesDtype(out, dtype):
    - require: out.dtype === dtype
      status: 561103
      param: out
      message: '{name(out)} is {out.dtype}, but the result is {dtype}'
  # The result has the format of x, and one in ND fits any output.
  receivesFormat(out, x):
    - require: x.format === ND || out.format === x.format
      status: 561103
      param: out
      message: '{name(out)} has format {out.format}, but the result has {x.format}, like {name(x)}'
  receives(out, shape, dtype):
    - use: receivesDtype(out, dtype)
    - use: receivesShape(out, shape)
  # The library relabels a tensor with the format of x, which fails where that format has another number of axes.
  formatSuitsRank(x, rank):
    - require: formatAxes(x.format, rank) === rank
      status: 561103
      param: x
      message: '{name(x)} has format {x.format}, which is for {formatAxes(x.format, rank)} axes and not {rank}'
