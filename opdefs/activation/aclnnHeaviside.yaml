# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnHeaviside
summary: Gives 0 for a negative element, 1 for a positive one, and the matching element of values for a zero.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  input: { type: tensor, rank: 0..8, dtypes: floats, overwritable: true }
  values: { type: tensor, rank: 0..8, dtypes: floats, overwritable: true }
  out:
    type: tensor
    direction: out
    dtypes: floats
    defaultShape: 'broadcast(input.shape, values.shape)'
    defaultDtype: input.dtype
rules:
  - use: broadcasts(values, input)
  - require: out.numel === prod(broadcast(input.shape, values.shape))
    message: out has shape {out.shape}, but the result has {broadcast(input.shape, values.shape)}
  - accept: out.empty
  - use: receivesDtype(out, input.dtype)
  - use: 'receivesShape(out, values.numel === 1 ? input.shape : broadcast(input.shape, values.shape))'
changes:
  8.5.0: { products: a2-a3 }
