import type { Code, KeywordCxt } from 'ajv/dist/core.js';
import type { IssueTemplate, Messages } from '../../issues/issue.js';
import { mergeMessages } from '../../issues/merge-messages.js';
import { _, nil } from './ajv-modules.js';
import { Writer, type Child } from './writer.js';
import { useJson } from './scope.js';
import type { Constraints } from '../../model/constraints.js';

export interface Position {
  /** From the value that the running function was called with. */
  readonly path: readonly Code[];
  readonly messages: Messages | undefined;
}

function list(keys: readonly Code[]): Code {
  return keys.reduce((all, key) => _`${all}${key},`, nil);
}

/** Generates the list of issues. A failure is recorded with its path, and checking goes on until the list is full. */
export class ExplainWriter extends Writer {
  readonly explains = true;
  readonly done = _`this.full`;

  constructor(
    cxt: KeywordCxt,
    private readonly position: Position,
  ) {
    super(cxt);
  }

  visit(schema: Constraints, child?: Child): void {
    if (this.fitsInline(schema)) this.subschema({ explain: [schema, this.#positionOf(child)] }, child?.value);
    else this.call(schema, child);
  }

  call(schema: Constraints, child?: Child): void {
    const { path, messages } = this.#positionOf(child);
    if (path.length > 0) this.gen.code(_`this.path.push(${list(path)})`);
    this.invoke(this.open.explainer(schema, messages), child);
    path.forEach(() => this.gen.code(_`this.path.pop()`));
  }

  refuse(template: IssueTemplate, key?: Code): void {
    const { path, messages } = this.position;
    // A missing key is worded by its own field, not by the object that lacks it.
    const inherited = template.code === 'required' ? undefined : messages;
    const worded = useJson(this.gen, {
      ...template,
      messages: mergeMessages(template.messages, inherited),
    });
    this.gen.code(_`this.fail(${worded}, [${list(key ? [...path, key] : path)}])`);
  }

  #positionOf(child: Child | undefined): Position {
    return child ? { path: [...this.position.path, child.key], messages: undefined } : this.position;
  }
}
