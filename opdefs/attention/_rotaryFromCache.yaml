# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: rotaryFromCache
params:
  positions: { type: tensor, dtypes: int64, note: 'The table row of each token; with mropeSection, a row of them for each section.' }
  queryIn: { type: tensor, rank: 2, dtypes: floats, contiguous: true, note: '[tokens, heads × headSize], like keyIn.' }
  keyIn: { type: tensor, rank: 2, dtype: queryIn.dtype, contiguous: true }
  cosSinCache: { type: tensor, rank: 2, dtype: queryIn.dtype, note: 'For each position, its cosines and then its sines.' }
  mropeSection:
    type: ints
    optional: true
    default: [0, 0, 0]
    note: For multimodal positions, how many frequencies each row covers.
  headSize: int64
  isNeoxStyle: { type: bool, default: true, note: 'Whether the halves of a head rotate together, and not neighbouring elements.' }
  queryOut: { type: tensor, direction: out, shape: queryIn.shape, dtype: queryIn.dtype }
  keyOut: { type: tensor, direction: out, shape: keyIn.shape, dtype: queryIn.dtype }
let:
  rotarySize: cosSinCache.shape[1]
  step: 512 / bits(queryIn.dtype)
  knownSections: '[[16, 24, 24], [8, 12, 12], [24, 20, 20], [16, 16, 16, 16]]'
rules:
  - { use: notEmpty(queryIn), since: 8.5.0 }
  - { use: notEmpty(keyIn), since: 8.5.0 }
  - { use: notEmpty(cosSinCache), since: 8.5.0 }
  - { use: notEmpty(positions), since: 8.5.0 }
  - { use: 'tilerSize(keyIn, 0, queryIn.shape[0])', status: 161002 }
  - use: queryOut.shape
  - use: keyOut.shape
  - { use: 'length(mropeSection, [3, 4])', since: 9.0.0 }
  - { use: 'allAtLeast(mropeSection, 0)', since: 9.0.0 }
  - require: 2 * sum(mropeSection) === rotarySize
    when: mropeSection[0] > 0
    since: 8.5.0
    message: mropeSection is {mropeSection}, but must add up to half of the table's width, {rotarySize}
  - require: knownSections.some((known) => known === mropeSection)
    when: mropeSection[0] > 0
    since: 9.0.0
    message: mropeSection is {mropeSection}, but must be one of {knownSections}
    breaks: { mropeSection: [16, 8, 8] }
  - require: headSize !== 0
    message: headSize is {headSize}, but must be above 0
  - require: headSize % step === 0 && rotarySize % step === 0 && rotarySize <= headSize
    since: 9.0.0
    status: 561002
    message: headSize is {headSize} and cosSinCache has width {rotarySize}, but both must be multiples of {step}, the width no larger
example: { positions: 'int64[2]', queryIn: 'float16[2, 128]', keyIn: 'float16[2, 64]', cosSinCache: 'float16[4, 64]', headSize: 64 }
