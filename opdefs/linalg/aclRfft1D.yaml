# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclRfft1D
summary: Computes the Fourier transform of real values along one axis, with real and imaginary parts on a new last axis.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  self: { type: tensor, rank: 1..7, dtypes: float32 }
  n:
    type: int64
    default: -1
    # The library lets -1 through, but then takes it for the length.
    sentAs: 'n === -1 ? sizeAt(self.shape, dim) : n'
    note: The length that the axis is cut or padded to; -1 keeps it.
  dim: { type: int64, default: -1 }
  norm:
    type: int64
    values: { backward: 1, forward: 2, ortho: 3 }
    default: backward
    note: Divides by nothing, by n, or by the square root of n.
  out:
    type: tensor
    direction: out
    dtypes: float32
    shape: '[...withSize(self.shape, dim, trunc(n / 2) + 1), 2]'
rules:
  - { accept: self.empty, first: true }
  - use: axis(dim, self)
  - require: n === -1 || (n >= 1 && n <= 262144)
    message: n is {n}, but must be -1, or 1 to 262144
  - use: between(norm, 1, 3)
