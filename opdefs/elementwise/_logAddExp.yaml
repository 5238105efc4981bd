# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: logAddExp
extends: binaryOfOneFormat
params:
  self: { dtypes: [reals, unsigned, bool] }
  other: { dtypes: [reals, unsigned, bool] }
  out:
    dtypes: floats
    defaultDtype: 'promotable(self.dtype, other.dtype) && [float16, float32, bfloat16].includes(result) ? result : float32'
