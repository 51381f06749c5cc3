import type * as Yaml from 'yaml';
import { columnOf, MARKDOWN_FENCE } from '@shapewright/core/internal';
import type { Entry, Value } from './entry.js';
import { noBreakSpace, YamlFault, YamlValues, type Allowance } from './yaml-values.js';

/** Aliases may add about a million values to a file, and ten times its length. */
const ALIAS_ALLOWANCE = 10_000_000;
const ALIAS_ALLOWANCE_PER_CHARACTER = 10;

// eslint-disable-next-line no-control-regex -- YAML forbids just these, and the parser lets them through
const CONTROL = /[\u0000-\u0008\u000b\u000c\u000e-\u001f]/;
/** These make a set or a list of pairs, where JSON would have an object or an array. */
const OTHER_COLLECTION = /^tag:yaml\.org,2002:(set|omap|pairs)$/;

function faultOf({ code, message, pos: [start, end] }: Yaml.YAMLError, text: string): YamlFault {
  if (code === 'RESOURCE_EXHAUSTION') return new YamlFault(start, 'is too deep', 'it nests too many levels');
  if (code === 'TAG_RESOLVE_FAILED' && message.startsWith('Unresolved tag'))
    return new YamlFault(
      start,
      'has no JSON form',
      `the tag ${text.slice(start, end)} is unknown, or does not fit`,
    );
  const lineStart = start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1;
  const line = text.slice(lineStart, text.indexOf('\n', start));
  if (/^[ -]*([\w$.-]+:)?\u00a0/.test(line)) return noBreakSpace(lineStart + line.indexOf('\u00a0'));
  if (line.startsWith('```')) return new YamlFault(lineStart, 'is not YAML', MARKDOWN_FENCE);
  const cause = message.replace(/^[A-Z](?=[a-z ])/, (first) => first.toLowerCase());
  const advice =
    code === 'BLOCK_AS_IMPLICIT_KEY' ? '; check the indentation, and quote text that holds ": "' : '';
  return new YamlFault(start, 'is not YAML', cause + advice);
}

/** Reads the documents of one file, which share an allowance for aliases. */
export class YamlParser {
  readonly #allowance: Allowance = { left: ALIAS_ALLOWANCE };

  private constructor(private readonly yaml: typeof Yaml) {}

  /** The library is loaded only for a YAML file, since that takes longer than checking a small JSON one. */
  static async load(): Promise<YamlParser> {
    return new YamlParser(await import('yaml'));
  }

  /** The entry of one document whose text starts on `firstLine`, or none if it holds only comments. */
  read(text: string, firstLine: number): Entry | undefined {
    this.#allowance.left += text.length * ALIAS_ALLOWANCE_PER_CHARACTER;
    const lineCounter = new this.yaml.LineCounter();
    const lineAt = (offset: number): number => firstLine + lineCounter.linePos(offset).line - 1;
    try {
      const contents = this.#parse(text, lineCounter);
      if (contents === null) return undefined;
      const values = new YamlValues(this.yaml, this.#allowance);
      const [value, [start]] = [values.read(contents), contents.range];
      const linesOf: Value['linesOf'] = (paths) =>
        paths.map((path) => lineAt(values.offsetOf(value, path) ?? start));
      return { kind: 'value', line: lineAt(start), value, linesOf };
    } catch (error) {
      if (error instanceof RangeError)
        return { kind: 'syntax', line: firstLine, message: 'is too deep: it nests too many levels' };
      if (!(error instanceof YamlFault)) throw error;
      const offset = Math.min(error.offset, text.trimEnd().length);
      const column = columnOf(text, offset);
      const message = `${error.verdict} at column ${column}: ${error.message}`;
      return { kind: 'syntax', line: lineAt(offset), column, message };
    }
  }

  #parse(text: string, lineCounter: Yaml.LineCounter): Yaml.ParsedNode | null {
    const { contents, errors, warnings } = this.yaml.parseDocument(text, {
      lineCounter,
      prettyErrors: false,
      // Also under `%YAML 1.1`, where `no` would be a boolean.
      schema: 'core',
      // Its search for a repeated key takes quadratic time.
      uniqueKeys: false,
      resolveKnownTags: false,
      customTags: (tags) =>
        [...tags, 'timestamp' as const, 'binary' as const].filter(
          (tag) => typeof tag === 'string' || !OTHER_COLLECTION.test(tag.tag),
        ),
    });
    const control = text.search(CONTROL);
    if (control >= 0)
      throw new YamlFault(control, 'is not YAML', `the control character ${text.charAt(control)}`);
    // A tag that it does not know is only a warning to the parser, which then drops it.
    const error = errors[0] ?? warnings.find(({ code }) => /TAG|BAD_COLLECTION_TYPE/.test(code));
    if (error) throw faultOf(error, text);
    const isEmpty = this.yaml.isScalar(contents) && contents.type === 'PLAIN' && contents.source === '';
    return isEmpty ? null : contents;
  }
}
