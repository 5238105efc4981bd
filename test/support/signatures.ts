/** Prototypes extracted independently of the project: in each folder, a file RELEASE.jsonl for each release. */
export const SIGNATURES = ['../shared/signatures', '../shared/transformer-signatures'];
