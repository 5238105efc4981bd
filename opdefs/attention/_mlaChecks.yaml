# yaml-language-server: $schema=../opdef.schema.json
format: 1
checks:
  givenExactlyWhen(x, wanted, reason):
    - require: (x !== null) === wanted
      status: 561002
      message: "{name(x)} must be {wanted ? 'given' : 'left out'}: it is for {reason}"
  tilerDtype(x, dtype):
    - require: x.dtype === dtype
      status: 561002
      message: '{name(x)} is {x.dtype}, but this call needs {dtype}'
