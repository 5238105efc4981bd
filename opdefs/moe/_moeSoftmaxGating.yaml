# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: moeSoftmaxGating
extends: moeGating
rules:
  - accept: yOut.empty && expertIdxOut.empty
  - { use: 'moeAxes(x, 2, 3)', status: 561002 }
  - { use: 'between(k, 1, min(x.shape[-1], 1024))', status: 561002 }
  - { use: sizes, status: 561002 }
