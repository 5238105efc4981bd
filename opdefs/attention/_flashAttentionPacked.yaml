# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionPacked
let:
  layouts: "['TND']"
params:
  inputLayout: { type: string, default: TND, values: [TND], note: 'The axes are tokens, heads and head size.' }
