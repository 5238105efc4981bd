# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSliceV2
summary: Copies evenly spaced slices along several axes.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
let:
  named: axes.map((item) => axis(item, self.rank))
  # The check of out skips the axes that have no step, and the kernel steps along them by 1.
  stepAt(i): 'i < steps.length ? steps[i] : 1'
  sliced(listed): range(self.rank).map((at) => kept(self.shape[at], listed.indexOf(at)))
  kept(size, i): 'i < 0 ? size : sliceLength(size, starts[i], ends[i], stepAt(i))'
params:
  self: { type: tensor, rank: 0..8, dtypes: sliceable }
  starts: { type: ints, note: The first position along each axis; negative counts from the end. }
  ends: { type: ints, note: The position to stop before along each axis. }
  axes: ints
  steps: ints
  out:
    type: tensor
    direction: out
    shape: sliced(named.slice(0, steps.length))
    dtype: self.dtype
rules:
  - require: self.rank > 0 || axes.length === 0
    message: axes is {axes}, but self has none
  - use: distinctAxes(axes, self)
  - use: sameLength(starts, axes)
  - use: sameLength(ends, axes)
  - use: allAtLeast(steps, 1)
  - accept: self.empty
  - use: receivesShape(out, sliced(named))
    breaks: { steps: [] }
  - use: receivesFormat(out, self)
example: { self: 'float32[4, 3]', starts: [1], ends: [3], axes: [0], steps: [1] }
