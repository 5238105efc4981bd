export interface GeneratedFile {
  /** Within the output folder, with forward slashes. */
  readonly path: string;
  readonly text: string;
}
