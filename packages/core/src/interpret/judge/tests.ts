import type { Call } from '../../call/call.js';
import type { IssueTemplate, Messages } from '../../issues/issue.js';
import { mergeMessages } from '../../issues/merge-messages.js';
import type { Constraints } from '../../model/constraints.js';

/** Whether a value passes. One that explains also records why not, and goes on to find the other mistakes. */
export type Test<T = unknown> = (value: T, call: Call) => boolean;

/** Makes the tests for one place in a value. Each keyword is written once, for the verdict and for the issues. */
export class Tests {
  constructor(
    readonly explains: boolean,
    /** The messages of the field at this place. */
    private readonly messages: Messages | undefined,
    private readonly testFor: (schema: Constraints, explains: boolean, messages?: Messages) => Test,
  ) {}

  /** Another schema for the same value. */
  also(schema: Constraints): Test {
    return this.testFor(schema, this.explains, this.messages);
  }

  /** A schema that is only asked: to fail it is no mistake. */
  probe(schema: Constraints): Test {
    return this.testFor(schema, false);
  }

  /** A schema for a part of the value. */
  part(schema: Constraints): (part: unknown, call: Call, key: string | number) => boolean {
    const test = this.testFor(schema, this.explains);
    if (!this.explains) return test;
    return (part, call, key) => {
      call.path.push(key);
      const isValid = test(part, call);
      call.path.pop();
      return isValid;
    };
  }

  /** Refuses the value, or its part under `key`. */
  refusal(template: IssueTemplate): (call: Call, key?: string) => false {
    if (!this.explains) return () => false;
    // A missing key is worded by its own field, not by the object that lacks it.
    const inherited = template.code === 'required' ? undefined : this.messages;
    const worded = { ...template, messages: mergeMessages(template.messages, inherited) };
    return (call, key) => {
      call.fail(worded, key === undefined ? [] : [key]);
      return false;
    };
  }

  demand<T>(holds: Test<T>, template: IssueTemplate): Test<T> {
    if (!this.explains) return holds;
    const refuse = this.refusal(template);
    return (value, call) => holds(value, call) || refuse(call);
  }

  /** Whether there is no use in going on after a failure. */
  stops(call: Call): boolean {
    return !this.explains || call.full;
  }

  /** Tests that each have their say. */
  each<T>(...tests: (Test<T> | undefined)[]): Test<T> | undefined {
    if (!this.explains) return inOrder(...tests);
    const list = tests.filter((test) => test !== undefined);
    if (list.length < 2) return list[0];
    return (value, call) => {
      let isValid = true;
      for (const test of list) {
        if (!test(value, call)) isValid = false;
        if (call.full) break;
      }
      return isValid;
    };
  }
}

/** Tests of which the first to fail hides the rest. */
export function inOrder<T>(...tests: (Test<T> | undefined)[]): Test<T> | undefined {
  const list = tests.filter((test) => test !== undefined);
  const [first, second, third] = list;
  if (first === undefined || second === undefined) return first;
  if (third === undefined) return (value, call) => first(value, call) && second(value, call);
  return (value, call) => {
    for (const test of list) if (!test(value, call)) return false;
    return true;
  };
}
