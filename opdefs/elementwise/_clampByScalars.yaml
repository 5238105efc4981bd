# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: clampByScalars
extends: unary
params:
  self: { dtypes: reals }
  out: { dtypes: reals, defaultDtype: result }
rules:
  - accept: self.empty
  - use: "holds(out, on('ascend-950') ? result : self.dtype)"
  # The AI CPU kernel, which has the other dtypes, gives its result as ND.
  - when: "[float16, float32, bfloat16, int32, int64].includes(on('ascend-950') ? result : out.dtype)"
    use: 'receivesFormat(out, self)'
    id: outFormat
