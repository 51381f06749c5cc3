import type { IssueTemplate, IssueParams, Message, Messages } from '../issues/issue.js';
import type { JsonType, JsonValue } from '../values/json.js';
import type { Path } from '../values/path.js';
import type { FormatName } from '../formats/format-patterns.js';
import type { Constraints, NumberLimits } from './constraints.js';
import type { Draft, JSONSchema, SharedParts } from './json-schema.js';
import type { Outline } from './unions/outline.js';

/** A string format of your own, made by `defineFormat`. */
export interface CustomFormat {
  readonly name: string;
  readonly test: (text: string) => boolean;
  /** The format as a JSON Schema pattern, when it was given as a regular expression. */
  readonly pattern?: string;
}

/** One issue that a rule reports. What is left out comes from the rule's own options. */
export interface RuleIssue {
  /** From the value that the rule is given. */
  readonly path?: string | number | readonly (string | number)[] | undefined;
  readonly message?: Message | undefined;
  readonly code?: string | undefined;
}

/** A rule's second argument: where its value sits, and a way to report several issues. */
export interface RuleContext {
  readonly path: Path;
  /** The object or array that holds the value; `undefined` at the root. Its other parts may be invalid. */
  readonly parent: unknown;
  readonly root: unknown;
  /** The call's `context` option. In Express it is the request. */
  readonly context: unknown;
  /** Adds an issue. Call it as often as needed, before the rule ends. */
  readonly report: (issue?: RuleIssue) => void;
}

type Limits<Keyword extends string> = Readonly<Partial<Record<Keyword, number>>>;
export type Annotations = Readonly<Record<string, JsonValue>>;

export interface StringNode {
  readonly kind: 'string';
  readonly limits: Limits<'minLength' | 'maxLength'>;
  readonly patterns: readonly IssueParams['pattern'][];
  readonly format?: FormatName | CustomFormat | undefined;
  readonly trim?: boolean | undefined;
  readonly case?: 'lower' | 'upper' | undefined;
}

export interface NumberNode {
  readonly kind: 'number';
  readonly type: 'number' | 'integer';
  readonly limits: NumberLimits;
  readonly format?: 'int32' | 'int64' | 'float' | 'double' | undefined;
}

interface DateNode {
  readonly kind: 'date';
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly local?: 'utc' | undefined;
}

interface BigintNode {
  readonly kind: 'bigint';
  readonly min?: bigint | undefined;
  readonly max?: bigint | undefined;
  readonly wire?: 'string' | undefined;
  readonly jsonSchema?: JSONSchema | undefined;
}

export interface FileNode {
  readonly kind: 'file';
  readonly maxSize?: number | undefined;
  readonly types?: readonly string[] | undefined;
}

interface EnumNode {
  readonly kind: 'enum';
  readonly keyword: 'const' | 'enum';
  readonly type?: JsonType | undefined;
  readonly values: readonly JsonValue[];
}

/** A list has only `rest`; a tuple has `positions`, and ends after them unless it has `rest` too. */
export interface ArrayNode {
  readonly kind: 'array';
  readonly positions: readonly Node[];
  readonly rest?: Node | undefined;
  readonly limits: Limits<'minItems' | 'maxItems'>;
  readonly uniqueItems?: boolean | undefined;
  readonly contains?: Node | undefined;
  /** How a query string joins the items. Only the Express package reads it. */
  readonly separator?: ',' | undefined;
}

export interface FieldNode {
  readonly key: string;
  readonly node: Node;
}

interface Condition {
  readonly if: Node;
  readonly then: Node;
  readonly else?: Node | undefined;
}

/** `rest` is the schema of every value that is not among the `fields`, and `keys` that of every key. */
export interface ObjectNode {
  readonly kind: 'object';
  readonly fields: readonly FieldNode[];
  readonly unknownKeys?: 'reject' | 'keep' | undefined;
  readonly rest?: Node | undefined;
  readonly keys?: Node | undefined;
  readonly limits: Limits<'minProperties' | 'maxProperties'>;
  readonly dependencies?: Readonly<Record<string, readonly string[]>> | undefined;
  readonly conditions?: readonly Condition[] | undefined;
}

export interface UnionNode {
  readonly kind: 'union';
  readonly keyword: 'anyOf' | 'oneOf';
  readonly members: readonly Node[];
  /** A union brings its own, so that a bundle without one leaves them out. */
  readonly methods: {
    readonly constraints: (node: UnionNode, members: readonly Constraints[]) => Constraints;
    readonly keyword: (node: UnionNode, io: 'input' | 'output') => 'anyOf' | 'oneOf';
    /** The builder's, which alone knows their type. */
    readonly derivations: unknown;
    /** The interpreter's, which alone knows their type. */
    readonly steps: unknown;
  };
}

export interface IntersectionNode {
  readonly kind: 'intersection';
  readonly members: readonly Node[];
  readonly methods: Pick<UnionNode['methods'], 'steps'>;
}

/** A document of another library's schema, or what it is that has none, in words. */
export interface Description {
  readonly document?: DocumentNode;
  readonly fault?: string;
  /** With a fault: a document that allows anything where the library could not write a part. It is never exported. */
  readonly partial?: DocumentNode | undefined;
}

/** Another library's schema. It runs with the rules, in `validate` too, and its result is what `parse` returns. */
export interface Parser {
  /** Gives the result or a `Refusal`, or a promise of either if it `isAsync`. The value may have `room` levels. */
  readonly parse: (value: unknown, at: { readonly room: number; readonly path: Path }) => unknown;
  readonly isAsync: boolean;
  /** The interpreter's, which a bundle without a parser can then leave out. */
  readonly steps: unknown;
  /** Unless it is `required`, an absent value is given to `parse` as `undefined`. `filled` promises a result. */
  readonly whenAbsent: 'required' | 'optional' | 'filled';
  /** It is `optional` only because it could not be asked without waiting. Documents then call it required. */
  readonly mayRefuseAbsence: boolean;
  /** The library's own object, which tells two parsers apart. */
  readonly schema: object;
  /**
   * Says what the values look like, for documents and requests. No value is judged by it.
   * `whole` is all the nodes of an export, where there is one: an intersection among them may add keys to its result.
   */
  readonly describe: (io: 'input' | 'output', whole?: readonly Node[]) => Description;
}

interface CustomNode {
  readonly kind: 'custom';
  readonly parser?: Parser | undefined;
  readonly guard: (value: unknown) => boolean;
  readonly template: IssueTemplate;
  readonly jsonSchema?: JSONSchema | undefined;
}

/** An outside document brings its own methods, so that a bundle without `fromJSONSchema` leaves them out. */
export interface DocumentNode {
  readonly kind: 'document';
  /** Whether a string of the format `binary` stands for a `File`. */
  readonly takesFiles?: boolean | undefined;
  readonly constraints: () => Constraints;
  readonly outline: (withFields: boolean) => Outline;
  readonly emit: (definitions: SharedParts, draft: Draft, isLenient: boolean) => JSONSchema;
}

export interface LazyNode {
  readonly kind: 'lazy';
  readonly resolve: () => Node;
  /** It brings its own, so that a bundle without recursion leaves them out. */
  readonly methods: {
    readonly reachableNodes: (root: Node) => Map<Node, Path>;
    readonly unnamedRecursion: (nodes: Iterable<Node>) => Set<Node>;
    readonly steps: unknown;
  };
}

interface Wrapping<Kind extends string> {
  readonly kind: Kind;
  readonly inner: Node;
}

export interface Default {
  readonly make: () => unknown;
  /** A factory is not called until a value is missing, and is not written in documents. */
  readonly isFactory: boolean;
}

/** The outermost one decides, but `optional` leaves an inner default in force; `partial` does not. */
interface PresenceNode extends Wrapping<'presence'> {
  readonly presence: 'required' | 'optional' | 'partial' | Default;
}

interface NamedNode extends Wrapping<'named'> {
  readonly name: string;
}

interface AnnotatedNode extends Wrapping<'annotated'> {
  readonly annotations: Annotations;
  /** Given to `defineSchema()`, so its examples describe the object that the chain goes on to build. */
  readonly opensChain?: boolean;
  readonly messages?: Messages | undefined;
}

export interface RuleNode extends Wrapping<'rule'> {
  readonly rule: (value: unknown, context: RuleContext) => unknown;
  /** The same in each schema that inherits the rule, though `extend` and its like make new nodes. */
  readonly id: symbol;
  readonly isAsync: boolean;
  readonly abort?: boolean | undefined;
  readonly code: string;
  readonly path: Path;
  readonly message?: Message | undefined;
  readonly on?: 'parsed' | undefined;
  /** It needs only these keys to be valid, and sees no others. */
  readonly keys?: readonly string[] | undefined;
  /** The keys that `extend` replaced after the rule was written. */
  readonly overridden?: readonly string[] | undefined;
}

export interface ComparisonNode extends Wrapping<'comparison'> {
  readonly code: 'equalFields' | 'distinctFields';
  readonly keys: readonly [string, string];
  readonly message?: Message | undefined;
}

interface PreprocessNode extends Wrapping<'preprocess'> {
  readonly preprocess: (value: unknown) => unknown;
}

export interface TransformNode extends Wrapping<'transform'> {
  readonly transform: (value: unknown) => unknown;
  readonly isAsync: boolean;
  readonly output?: Node | undefined;
}

export interface FallbackNode extends Wrapping<'fallback'> {
  readonly value: unknown;
}

/** A node that says something more of the same value as its `inner`. Their order is the chain's. */
export type WrapperNode =
  | Wrapping<'nullable'>
  | PresenceNode
  | NamedNode
  | AnnotatedNode
  | RuleNode
  | ComparisonNode
  | PreprocessNode
  | Wrapping<'coerce'>
  | TransformNode
  | FallbackNode;

/** What a builder makes and every later stage reads. Nodes are frozen, and shared between schemas. */
export type Node =
  | StringNode
  | NumberNode
  | { readonly kind: 'boolean' }
  | { readonly kind: 'null' }
  | { readonly kind: 'unknown' }
  | { readonly kind: 'never' }
  | FileNode
  | DateNode
  | BigintNode
  | EnumNode
  | ArrayNode
  | ObjectNode
  | UnionNode
  | IntersectionNode
  | CustomNode
  | DocumentNode
  | LazyNode
  | WrapperNode;
