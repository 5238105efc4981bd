# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLogicalNot
summary: Tests whether each element is zero.
extends: unary
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: any, dtypes: [reals, bfloat16, bool] }
  out: { type: tensor, direction: out, dtypes: [reals, bfloat16, bool], defaultDtype: bool }
rules:
  - when: '!(self.contiguous && out.contiguous)'
    require: self.rank <= 8
    message: self has {self.rank} axes, but at most 8 are allowed where a tensor is not contiguous
