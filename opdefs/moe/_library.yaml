# yaml-language-server: $schema=../opdef.schema.json
format: 1
valueSets:
  moeDropPadMode: { dropless: 0, dropPad: 1 }
checks:
  moeAxes(x, low, high):
    - require: x.rank >= low && x.rank <= high
      message: '{name(x)} has shape {x.shape}, but must have {low} to {high} axes'
  moeAtMost(count, limit, what):
    - require: count <= limit
      message: 'the call has {count} {what}, but {limit} is the most'
  moeNeeds(x, purpose):
    - require: x !== null
      message: '{name(x)} is left out, but is needed {purpose}'
  moeCapacity(experts, capacity, tokens):
    - require: experts >= 1 && capacity >= 1 && capacity <= tokens
      message: mode dropPad needs experts and a capacity of 1 to {tokens} tokens, but has {experts} and {capacity}
  # The library computes into a tensor of its own, and fails when it copies that to an output of another shape.
  moeCopiedTo(out, shape):
    - require: out.shape === shape
      param: out
      status: 561103
      message: '{name(out)} has shape {out.shape}, but the result has {shape}'
