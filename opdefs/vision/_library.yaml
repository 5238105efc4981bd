# yaml-language-server: $schema=../opdef.schema.json
format: 1
valueSets:
  gridPadding: { zeros: 0, border: 1, reflection: 2 }
checks:
  imageChannels(x, count):
    - require: x.shape[-1] === count
      message: '{name(x)} has shape {x.shape}, but its last axis must have size {count}'
