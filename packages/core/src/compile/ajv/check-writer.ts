import { _, Name } from './ajv-modules.js';
import { Writer, type Child } from './writer.js';
import type { Constraints } from '../../model/constraints.js';

/** Ajv's count of the errors in the running function. */
const ERRORS = new Name('errors');

/** Generates the verdict. A failure returns at once or, inside a probe, counts an error; it allocates nothing. */
export class CheckWriter extends Writer {
  readonly explains = false;
  readonly done = this.cxt.it.compositeRule ? _`${ERRORS} !== ${this.cxt.errsCount}` : undefined;

  /** The schema whose keyword is being written. */
  readonly schema = this.cxt.parentSchema as Constraints;

  visit(schema: Constraints, child?: Child): void {
    if (this.fitsInline(schema)) this.subschema(schema, child?.value);
    else this.call(schema, child);
  }

  call(schema: Constraints, child?: Child): void {
    this.gen.if(_`!${this.invoke(this.open.checker(schema), child)}`, () => this.refuse());
  }

  refuse(): void {
    if (this.done) this.gen.code(_`${ERRORS}++`);
    else this.gen.return(false);
  }

  /** Makes Ajv skip the schema's later keywords once this one has failed. */
  finish(): void {
    if (this.done) this.cxt.ok(_`!(${this.done})`);
  }
}
