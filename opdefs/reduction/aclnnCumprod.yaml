# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCumprod
summary: Gives the running product along an axis.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  input: { type: tensor, dtypes: [reals, unsigned] }
  dim: { type: scalar, dtypes: indices, note: The axis to run along. }
  dtype: { type: dtype, const: true, note: The dtype to compute in. }
  out: { type: tensor, direction: out, dtypes: [reals, unsigned], shape: input.shape, defaultDtype: dtype }
rules:
  # An undefined dtype stands for that of out.
  - when: dtypeCode(dtype) >= 0
    require: out.dtype === dtype
    message: out is {out.dtype}, but dtype is {dtype}
    id: out is dtype
  - use: axis(dim.value, input)
    message: dim is {dim.value}, but input has {input.rank} axes
