# yaml-language-server: $schema=../opdef.schema.json
format: 1
checks:
  communicatorName(text):
    - require: text.length > 0 && text.length < 128
      message: '{name(text)} is "{text}", but the name of a communicator must have 1 to 127 characters'
  # Most ops treat an empty name as a missing one.
  communicatorGiven(text):
    - require: text.length > 0
      status: 161001
      message: '{name(text)} is "{text}", but must name a communicator'
