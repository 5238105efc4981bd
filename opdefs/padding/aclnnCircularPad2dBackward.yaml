# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCircularPad2dBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradOutput: { type: tensor, rank: 3..4, formats: public }
  self: { type: tensor, rank: 3..4, formats: public, dtypes: floats }
  padding: ints
  gradInput: { type: tensor, direction: out, rank: 3..4, formats: public, dtypes: floats }
changes:
  8.1.RC1, 8.5.0:
    products: a2-a3
    params:
      gradOutput: { dtypes: floats }
  9.0.0: { products: a2-a3 }
unread:
  - '9.1.0 aclnnCircularPad2dBackward.md:77: the dtypes of gradOutput'
