# yaml-language-server: $schema=../opdef.schema.json
format: 1
let:
  foreachShapes(list): list.map((part) => part.shape)
  foreachDtypes(list): list.map((part) => part.dtype)
checks:
  foreachOneDtype(list):
    - require: list.every((part) => part.dtype === list[0].dtype)
      message: '{name(list)} holds {foreachDtypes(list)}, but all must have one dtype'
  # The library indexes every list by the length of the first.
  foreachOneForEach(list, x):
    - require: list.length >= x.length
      guard: true
      message: '{name(list)} has {list.length} tensors, but needs one for each of the {x.length} in {name(x)}'
  foreachDtypeOf(list, x):
    - require: list.every((part) => part.dtype === x[0].dtype)
      message: '{name(list)} holds {foreachDtypes(list)}, but {name(x)} holds {x[0].dtype}'
  foreachShapesOf(list, x):
    - require: foreachShapes(list) === foreachShapes(x)
      message: '{name(list)} has shapes {foreachShapes(list)}, but {name(x)} has {foreachShapes(x)}'
  foreachRoom(out, x):
    - require: out.length === x.length && range(x.length).every((i) => out[i].numel >= x[i].numel)
      status: 561002
      message: '{name(out)} has shapes {foreachShapes(out)}, which cannot hold results of shapes {foreachShapes(x)}'
  foreachOneElement(x):
    - require: x.numel === 1
      status: 561002
      message: '{name(x)} has shape {x.shape}, but must hold one element'
  foreachScalarDtype(scalar, x, allowed):
    - require: allowed.includes(scalar.dtype)
      param: scalar
      message: '{name(scalar)} is {scalar.dtype}, but for {x[0].dtype} tensors it must be one of {allowed}'
  foreachInRange(scalar, x):
    - when: scalar.dtype !== x[0].dtype
      require: >-
        x[0].dtype === int32 ? scalar.value >= -(2 ** 31) && scalar.value < 2 ** 31 :
        !(abs(scalar.value) > (x[0].dtype === float16 ? 65504 : x[0].dtype === bfloat16 ? 3.3895314e38 : 3.4028235e38))
      message: '{name(scalar)} is {scalar.value}, which overflows {x[0].dtype}'
