# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: logAddExp
extends: binaryOfOneFormat
params:
  self: { dtypes: [reals, unsigned, bool] }
  other: { dtypes: [reals, unsigned, bool] }
  out:
    dtypes: floats
    defaultDtype: 'promotable(self.dtype, other.dtype) && floats.includes(result) ? result : float32'
