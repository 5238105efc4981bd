# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: chosenEngine
params:
  commMode: { type: string, default: ai_cpu, values: [ai_cpu, ccu], note: What carries out the communication. Only Ascend 950 has ccu. }
rules:
  - { id: commMode, use: "oneOf(commMode, on('ascend-950') ? ['ai_cpu', 'ccu'] : ['ai_cpu'])" }
