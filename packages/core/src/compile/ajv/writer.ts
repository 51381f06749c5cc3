import type { Code, CodeGen, KeywordCxt } from 'ajv/dist/core.js';
import type { IssueTemplate, Messages } from '../../issues/issue.js';
import { _, nil, type Name } from './ajv-modules.js';
import { isRecursive } from '../../model/needs.js';
import type { Validator } from '../../call/call.js';
import { nestedIn, type Constraints } from '../../model/constraints.js';

/** The function being generated. */
export interface OpenFunction {
  /** Whether it has a Call as `this` and counts levels. */
  readonly limited: boolean;
  /** In a large schema, to write each definition again wherever it is used would multiply the code. */
  readonly inlinesReferences: boolean;
  /** How many more schemas may be written into it before they become functions of their own. */
  budget: number;
  checker(schema: Constraints): Validator;
  explainer(schema: Constraints, messages: Messages | undefined): Validator;
}

/** A part of the value in hand. */
export interface Child {
  readonly value: Name;
  readonly key: Code;
}

/** Ajv hands keywords no context of their own, so the function travels on its code generator. */
const openFunctions = new WeakMap<CodeGen, OpenFunction>();

export function beginFunction(gen: CodeGen, open: OpenFunction): void {
  openFunctions.set(gen, open);
}

/**
 * A place in the value, while code is generated for it. A keyword that descends is written once, against
 * this class, and serves both the function that gives the verdict and the one that lists the issues.
 */
export abstract class Writer {
  readonly gen: CodeGen;
  readonly data: Name;
  protected readonly open: OpenFunction;
  /** True at run time when nothing more need be looked at. */
  abstract readonly done: Code | undefined;
  /** Whether the code lists issues, and so should take keys in their declared order. */
  abstract readonly explains: boolean;

  constructor(protected readonly cxt: KeywordCxt) {
    this.gen = cxt.gen;
    this.data = cxt.data;
    this.open = openFunctions.get(cxt.gen) as OpenFunction;
  }

  /** Applies a schema to a part of the value, or to the value itself. */
  abstract visit(schema: Constraints, child?: Child): void;
  /** As `visit`, in a function of its own. */
  abstract call(schema: Constraints, child?: Child): void;
  /** The value, or its part under `key`, fails. */
  abstract refuse(template: IssueTemplate, key?: Code): void;

  /** Code for how many levels the value in hand may have. */
  get room(): Code {
    return _`this.room - ${this.cxt.it.dataLevel}`;
  }

  /** To be called before looking inside a container. */
  enter(): void {
    if (this.open.limited) this.gen.if(_`${this.room} <= 0`, _`this.tooDeep(${this.data})`);
  }

  unlessDone(body: () => void): void {
    if (this.done) this.gen.if(_`!(${this.done})`, body);
    else body();
  }

  /** A loop that ends early when `done`. */
  each(from: number, length: Code, body: (index: Name) => void): void {
    const index = this.gen.name('i');
    const more = this.done ? _`${index} < ${length} && !(${this.done})` : _`${index} < ${length}`;
    this.gen.for(_`let ${index} = ${from}; ${more}; ${index}++`, () => body(index));
  }

  /** Whether a schema holds for the value or a part of it. Failing it is no failure in hand. */
  probe(schema: Constraints, part?: Name): Name {
    const valid = this.subschema(schema, part, true);
    this.cxt.reset();
    return valid;
  }

  /** As `probe`, for a schema of any size. In a function of its own, failing costs it no more than a return. */
  holds(schema: Constraints): Name {
    return nestedIn(schema).length === 0
      ? this.probe(schema)
      : this.invoke(this.open.checker(schema), undefined);
  }

  /** Follows a reference: in place when that ends, or else by a call. */
  follow(target: Constraints): void {
    const isApart = this.open.inlinesReferences ? isRecursive(target) : nestedIn(target).length > 0;
    if (isApart) this.call(target);
    else this.visit(target);
  }

  /** V8 does not optimize a function past a certain size, and a schema shared at many levels would grow one fast. */
  protected fitsInline(schema: Constraints): boolean {
    return this.open.budget-- > 0 || schema.ref !== undefined || nestedIn(schema).length === 0;
  }

  protected subschema(schema: object, data: Name | undefined, isProbe = false): Name {
    const valid = this.gen.name('valid');
    const where = { schemaPath: nil, errSchemaPath: '', topSchemaRef: nil };
    const mode = { createErrors: false, ...(isProbe && { compositeRule: true as const }) };
    this.cxt.subschema({ schema, ...where, ...mode, ...(data && { data }) }, valid);
    return valid;
  }

  /** Calls a compiled function with a part of the value, or the value itself, and gives its verdict. */
  protected invoke(validator: Validator, child: Child | undefined): Name {
    const { gen } = this;
    const wrapper = gen.scopeValue('wrapper', { ref: validator });
    const value = child?.value ?? this.data;
    const valid = gen.let('valid');
    const direct = _`${wrapper}.validate.call(this, ${value})`;
    const levels = this.cxt.it.dataLevel + (child ? 1 : 0);
    // As statements, since Ajv drops a constant that is never read, and the call with it.
    if (this.open.limited) {
      gen.code(_`this.room -= ${levels}`);
      gen.code(_`${valid} = this.verdicts ? this.recall(${wrapper}, ${value}) : ${direct}`);
      gen.code(_`this.room += ${levels}`);
    } else gen.code(_`${valid} = ${direct}`);
    return valid;
  }
}
