export const FORMATS = ['json', 'jsonc', 'jsonl', 'yaml'] as const;

export type Format = (typeof FORMATS)[number];

const EXTENSIONS: Readonly<Record<Format, RegExp>> = {
  json: /\.json$/i,
  jsonc: /\.jsonc$/i,
  jsonl: /\.(jsonl|ndjson|ldjson|jsonlines)$/i,
  yaml: /\.ya?ml$/i,
};

/** How files are read. */
export interface InputOptions {
  readonly format?: Format | undefined;
  /** For a file whose name does not tell. Without it, the first lines do. */
  readonly otherwise?: Format | undefined;
  /** Whether JSON may have comments and trailing commas, whatever the file's name. */
  readonly comments?: boolean | undefined;
}

export function fileFormatOf(name: string): Format | undefined {
  return FORMATS.find((format) => EXTENSIONS[format].test(name));
}
