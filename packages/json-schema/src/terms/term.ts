import { isPlainObject } from '@shapewright/core/internal';

/** The types that values are told apart by. The last three have no JSON form. */
export type ValueType =
  'string' | 'number' | 'boolean' | 'object' | 'array' | 'null' | 'bigint' | 'file' | 'instance';

export const LIMITS = {
  minimum: 'number',
  maximum: 'number',
  exclusiveMinimum: 'number',
  exclusiveMaximum: 'number',
  multipleOf: 'number',
  minLength: 'string',
  maxLength: 'string',
  minItems: 'array',
  maxItems: 'array',
  minProperties: 'object',
  maxProperties: 'object',
  maxSize: 'file',
} as const;

export type LimitKeyword = keyof typeof LIMITS;

export const ANNOTATION_KEYWORDS = ['default', 'format', 'readOnly', 'writeOnly', 'xml'] as const;
export type AnnotationKeyword = (typeof ANNOTATION_KEYWORDS)[number];

/** What `equalFields` or `distinctFields` asks of two keys. */
interface FieldComparison {
  readonly keys: readonly [string, string];
  readonly areEqual: boolean;
}

/** One demand on a value. As in JSON Schema, a demand on one type says nothing of values of another. */
type AtomBody =
  | { kind: 'type'; types: readonly (ValueType | 'integer')[] }
  | { kind: 'values'; list: readonly unknown[]; prints: ReadonlySet<string> }
  | { kind: 'limit'; keyword: LimitKeyword; limit: number }
  | { kind: 'pattern'; source: string }
  | { kind: 'format'; name: string }
  /** A limit of a date, in milliseconds, or of a bigint. */
  | { kind: 'range'; of: 'date' | 'bigint'; side: 'min' | 'max'; limit: bigint }
  | { kind: 'fileTypes'; types: readonly string[] }
  | { kind: 'unique' }
  | { kind: 'item'; index: number; parts: readonly [Term] }
  | { kind: 'items'; from: number; parts: readonly [Term] }
  | { kind: 'contains'; side: 'min' | 'max'; count: number; parts: readonly [Term] }
  | { kind: 'required'; key: string }
  | { kind: 'property'; key: string; parts: readonly [Term] }
  /** Under each key that fits the first part is a value that fits the second. */
  | { kind: 'entries'; parts: readonly [keys: Term, value: Term] }
  /** Code, which can be run but not reasoned about. Two with one `source` are taken for one rule. */
  | { kind: 'rule'; source: string; test: (value: unknown) => boolean; compares?: FieldComparison }
  /** Demands nothing: the keys that an object names, and whether it says that there are others. */
  | { kind: 'declares'; keys: readonly string[]; patterns: readonly string[]; others: boolean }
  /** Demands nothing: a keyword that no validator obeys and that a client may rely on. */
  | { kind: 'annotation'; keyword: AnnotationKeyword; value: unknown }
  /** Demands nothing: examples and defaults, or the texts of a document's format that is not checked. */
  | { kind: 'suggests'; list: readonly unknown[]; format?: Term };

export type TermBody =
  | AtomBody
  | { kind: 'all'; parts: readonly Term[] }
  | { kind: 'any'; parts: readonly Term[] }
  /** Two or more of the parts fit, which is what `oneOf` forbids. */
  | { kind: 'several'; parts: readonly Term[] }
  | { kind: 'not'; parts: readonly [Term] }
  | { kind: 'if'; parts: readonly [condition: Term, then: Term, otherwise: Term] }
  /** `name` is that of the component that it leads to. */
  | { kind: 'ref'; target: () => Term; name?: string | undefined };

interface Identity {
  /** Terms with one id accept the same values. */
  id: number;
  /** All that tells this term from another, but for its parts. */
  readonly label: string;
}

/** A set of values, as a formula. A schema of any origin is read into one. */
export type Term = Readonly<TermBody> & Identity;
export type Atom = Readonly<AtomBody> & Identity;
export type TermOf<Kind extends Term['kind']> = Extract<Term, { kind: Kind }>;
export type Resolved = Exclude<Term, { kind: 'ref' }>;

export function resolve(term: Term): Resolved {
  let found = term;
  while (found.kind === 'ref') found = found.target();
  return found;
}

/** The terms that must all hold for `term` to, none of them an `all` or a reference. */
export function demandsOf(term: Term): Resolved[] {
  const found = new Map<number, Resolved>();
  const visit = (part: Resolved): void => {
    if (found.has(part.id)) return;
    found.set(part.id, part);
    if (part.kind === 'all') for (const each of part.parts) visit(resolve(each));
  };
  visit(resolve(term));
  return [...found.values()].filter(({ kind }) => kind !== 'all');
}

/** Whether it can refuse a value. The other terms only describe. */
export function isDemanding({ kind }: Resolved): boolean {
  return kind !== 'declares' && kind !== 'suggests' && kind !== 'annotation';
}

export function typeOf(value: unknown): ValueType {
  const type = typeof value;
  if (type === 'string' || type === 'number' || type === 'boolean' || type === 'bigint') return type;
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  if (isPlainObject(value)) return 'object';
  return Object.prototype.toString.call(value) === '[object File]' ? 'file' : 'instance';
}

/** Whether the atom can refuse a value of this type. */
export function concerns(atom: Atom, type: ValueType): boolean {
  switch (atom.kind) {
    case 'type':
    case 'values':
    case 'rule':
      return true;
    case 'limit':
      return LIMITS[atom.keyword] === type;
    case 'pattern':
    case 'format':
      return type === 'string';
    case 'range':
      return type === 'string' || type === atom.of;
    case 'fileTypes':
      return type === 'file';
    case 'unique':
    case 'item':
    case 'items':
    case 'contains':
      return type === 'array';
    case 'required':
    case 'property':
    case 'entries':
      return type === 'object';
    case 'declares':
    case 'suggests':
    case 'annotation':
      return false;
  }
}
