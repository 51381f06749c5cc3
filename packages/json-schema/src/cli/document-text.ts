import type { ScalarTag } from 'yaml';
import { printable } from '@shapewright/core/internal';
import { fileFormatOf } from './input/formats.js';

/** Some controls and the bidi marks are written raw; in a quoted string their escapes mean the same. */
const printableLines = (text: string): string => text.split('\n').map(printable).join('\n');

function jsonText(document: unknown): string {
  return `${printableLines(JSON.stringify(document, null, 2))}\n`;
}

/** YAML 1.1 takes `1e-7` for text, and `1.0e-7` for a number. */
const EXPONENT: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  test: /^-?\d\.0e[-+]\d+$/,
  identify: (value) => typeof value === 'number' && /^-?\de/.test(String(value)),
  resolve: Number,
  stringify: ({ value }) => String(value).replace('e', '.0e'),
};

/** Plain YAML that readers of 1.1 and of 1.2 take alike: no aliases, and quotes around `no` and `2024-01-01`. */
async function yamlText(value: unknown): Promise<string> {
  const { Document, visit } = await import('yaml');
  const document = new Document(JSON.parse(JSON.stringify(value)), {
    compat: 'yaml-1.1',
    customTags: (tags) => [EXPONENT, ...tags],
  });
  visit(document, {
    Scalar(_, node) {
      const text = node.value;
      if (typeof text === 'string' && (text !== printableLines(text) || /^(<<|=)$|\u00a0|^\s+$/.test(text)))
        node.type = 'QUOTE_DOUBLE';
    },
  });
  return printableLines(document.toString({ lineWidth: 0, doubleQuotedAsJSON: true }));
}

/** YAML if that is the format, or the name of the `out` file says so; otherwise JSON. */
export async function documentText(
  document: unknown,
  { out, format }: { readonly out?: string | undefined; readonly format?: string | undefined },
): Promise<string> {
  return (format ?? fileFormatOf(out ?? '')) === 'yaml' ? yamlText(document) : jsonText(document);
}
