# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: dynamicQuantTiling
rules:
  - use: scaleOut.shape
  - use: offsetOut.shape
  - { id: formatKept, use: 'formatKept(x, yOut)', when: '!x.empty' }
  - id: groupedSmoothing
    when: '!x.empty'
    require: >-
      groupIndexOptional.dtype === int32 && groupIndexOptional.numel <= 1024
      && smoothScalesOptional.shape === [groupIndexOptional.numel, x.shape[-1]]
    products: from-a2
    status: 561002
    message: groupIndexOptional is {groupIndexOptional} and smoothScalesOptional is {smoothScalesOptional}, but there must be at most 1024 int32 groups, each with a row of {x.shape[-1]} scales
    breaks: { groupIndexOptional: 'int32[2]', smoothScalesOptional: 'float16[32]' }
