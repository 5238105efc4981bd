# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRopeWithSinCosCache
summary: Applies a rotary position embedding to queries and keys, from a table of cosines and sines.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  positions:
    type: tensor
    dtypes: { all: int64, a2-a3: [+floats, +int32, +bool] }
    note: The table row of each token, as int64; three rows of them with mropeSection.
  queryIn: { type: tensor, rank: 2, dtypes: { all: floats, a2-a3: [+int32, +int64, +bool] }, contiguous: true, note: '[tokens, heads × headSize], like keyIn.' }
  keyIn: { type: tensor, rank: 2, dtype: queryIn.dtype, contiguous: true, dtypes: { a2-a3: any, ascend-950: floats } }
  cosSinCache:
    type: tensor
    rank: 2
    dtype: queryIn.dtype
    note: For each position, its cosines and then its sines.
    dtypes: { a2-a3: any, ascend-950: floats }
  mropeSection:
    type: ints
    optional: true
    default: [0, 0, 0]
    note: For multimodal positions, how many frequencies each of the three rows covers.
  headSize: int64
  isNeoxStyle:
    type: bool
    default: true
    note: Whether the halves of a head rotate together, and not neighbouring elements.
  queryOut: { type: tensor, direction: out, shape: queryIn.shape, dtype: queryIn.dtype, dtypes: { a2-a3: any, ascend-950: floats } }
  keyOut: { type: tensor, direction: out, shape: keyIn.shape, dtype: queryIn.dtype, dtypes: { a2-a3: any, ascend-950: floats } }
rules:
  - { use: 'tilerSize(keyIn, 0, queryIn.shape[0])', status: 161002 }
  - require: headSize !== 0
    message: headSize is {headSize}, but must be above 0
unread:
  - '9.1.0 aclnnRopeWithSinCosCache.md:400,405,408,413: error conditions that are not rules yet'
