# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: exchangeEngine
params:
  commMode: { type: string, values: [aiv, ai_cpu, ccu], note: 'What carries out the communication: aiv on Atlas A2, ai_cpu on Atlas A3, and ai_cpu or ccu on Ascend 950.' }
rules:
  - { id: commMode, use: "oneOf(commMode, on('atlas-a2') ? ['aiv'] : on('atlas-a3') ? ['ai_cpu'] : ['ai_cpu', 'ccu'])" }
