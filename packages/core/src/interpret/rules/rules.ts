import type { Call } from '../../call/call.js';
import { Copied, noteAt, type Note } from '../../call/notes.js';
import { after, andThen } from '../../call/pending.js';
import type { Messages } from '../../issues/issue.js';
import { mergeMessages } from '../../issues/merge-messages.js';
import type { ArrayNode, ComparisonNode, FallbackNode, Node, ObjectNode } from '../../model/node.js';
import { placeholderFor } from '../../model/placeholder.js';
import { defaultOf, parserOfAbsent } from '../../model/presence.js';
import { hasTrait, Trait } from '../../model/traits.js';
import { remember } from '../../values/memo.js';
import type { Entries } from '../../values/objects.js';
import { parserStepsOf, stepsOf } from '../combined.js';
import { copier } from '../copy/copy.js';
import { changePart, Parts, shallowCopy } from '../parts.js';
import { limitFailure, comparisonFailure } from './built-in.js';
import { mayEnter, mayRun, partFits } from './may-run.js';
import { failureTree, pass, type RuleFailure, type Rules } from './state.js';
import { userRule } from './user-rules.js';

function containerRules(node: ArrayNode | ObjectNode): Rules {
  const keys =
    node.kind === 'object' && node.keys && hasTrait(node.keys, Trait.rules) ? node.keys : undefined;
  const keyRules = keys && steps.value(keys, undefined);
  const parts = new Parts(node, (slot) =>
    keyRules || hasTrait(slot, Trait.rules) ? { slot, rules: steps.slot(slot) } : undefined,
  );
  return (value, call, state) => {
    const { failed, note, isPrepared } = state;
    if (!mayEnter(failed) || !parts.areIn(value)) return pass(value, call, state);
    const mark = call.failures.length;
    let copy: Entries | undefined;
    let notes = note instanceof Map ? note : undefined;

    const keep = (result: unknown, _: Call, before: unknown, key: string | number, given: Note): void => {
      if (!Object.is(before, result)) changePart((copy ??= shallowCopy(node, value)), key, result);
      const made = call.takeNote();
      if (made !== given) (notes = notes && notes !== note ? notes : new Map(notes)).set(key, made);
    };
    const visit = (
      { slot, rules }: { slot: Node; rules: Rules },
      before: unknown,
      key: string | number,
    ): unknown => {
      if (call.hasEnough(mark)) return true;
      const inside = { parent: value, failed: failed?.parts.get(key), note: noteAt(note, key), isPrepared };
      if (failed) {
        if (inside.failed?.codes.includes('propertyNames') || (keys && !partFits(keys, key, call)))
          return false;
        if (!inside.failed && !partFits(slot, before, call)) return false;
      }
      if (!keyRules) return andThen(rules(before, call, inside), call, keep, before, key, inside.note);
      return after(keyRules(key, call, { ...inside, failed: undefined, note: undefined }), () => {
        call.note = undefined;
        return andThen(rules(before, call, inside), call, keep, before, key, inside.note);
      });
    };
    const walked = parts.walk(value, call, visit, !failed?.codes.includes('maxProperties'));
    return andThen(walked, call, () => ((call.note = notes), copy ?? value));
  };
}

function limitRules(node: Node, messages: Messages | undefined): Rules {
  return (value, call, { failed }) => {
    if (failed) return value;
    call.once(node, value, () => {
      const template = limitFailure(node, value);
      if (template) call.failures.push({ template: { ...template, messages }, path: [...call.path] });
    });
    return value;
  };
}

function comparisonRules(node: ComparisonNode, inner: Rules): Rules {
  return (given, call, state) => {
    const mark = call.failures.length;
    return after(inner(given, call, state), (value) => {
      if (!mayRun(node, value, call, state.failed, mark)) return value;
      const template = comparisonFailure(node, value as object, call, call.room - 1);
      if (!template) return value;
      const failure: RuleFailure = { template, path: [...call.path, node.keys[0]], depth: call.path.length };
      call.failures.push(failure);
      return value;
    });
  };
}

function fallbackRules(node: FallbackNode, inner: Rules): Rules {
  const placeholder = placeholderFor(node);
  return (given, call, state) => {
    if (placeholder && given === placeholder) return given;
    const mark = call.failures.length;
    return after(inner(given, call, state), (value) => {
      if (!call.fallsBack || call.failures.length === mark) return value;
      call.failures.length = mark;
      return call.substitute(node, given);
    });
  };
}

function build(node: Node, messages: Messages | undefined): Rules {
  switch (node.kind) {
    case 'string':
    case 'date':
    case 'bigint':
    case 'file':
      return limitRules(node, messages);
    case 'number':
    case 'boolean':
    case 'null':
    case 'unknown':
    case 'never':
    case 'enum':
    case 'document':
      return pass;
    case 'custom':
      return node.parser ? parserStepsOf(node.parser).rules(node, copier(node)) : pass;
    case 'array':
    case 'object':
      return containerRules(node);
    case 'union':
    case 'intersection':
    case 'lazy':
      return stepsOf(node).rules(node, messages, steps);
    case 'rule':
      return userRule(node, messages, steps.value(node.inner, messages));
    case 'comparison':
      return comparisonRules(node, steps.value(node.inner, messages));
    case 'fallback':
      return fallbackRules(node, steps.value(node.inner, messages));
    case 'nullable': {
      const rules = steps.value(node.inner, messages);
      return (value, call, state) => (value === null ? value : rules(value, call, state));
    }
    case 'annotated':
      return steps.value(node.inner, mergeMessages(messages, node.messages));
    case 'presence':
    case 'named':
    case 'preprocess':
    case 'coerce':
    case 'transform':
      return steps.value(node.inner, messages);
  }
}

/** A rule on the parsed value sees a default as it sees any input. */
function withDefault(slot: Node, rules: Rules): Rules {
  return (value, call, state) => {
    if (value !== undefined || state.failed || call.purpose === 'default') return rules(value, call, state);
    const [mark, given] = [call.failures.length, call.host.defaultFor(slot, call)];
    call.note = undefined;
    return after(rules(given, call, { ...state, note: undefined, isPrepared: true }), (ruled) => {
      const note = call.takeNote();
      if (call.failures.length > mark) return value;
      return after(copier(slot)(ruled, call, note), (copy) => ((call.note = new Copied(slot, copy)), value));
    });
  };
}

const built = new WeakMap<Node, Map<Messages | undefined, Rules>>();

const steps = {
  value(node: Node, messages: Messages | undefined): Rules {
    if (!hasTrait(node, Trait.rules)) return pass;
    const variants = remember(built, node, () => new Map<Messages | undefined, Rules>());
    return remember(variants, messages, () => build(node, messages));
  },

  slot(node: Node): Rules {
    const rules = steps.value(node, undefined);
    const parser = parserOfAbsent(node);
    if (parser) return parserStepsOf(parser).slot(node, rules);
    const present: Rules = (value, call, state) => (value === undefined ? value : rules(value, call, state));
    return defaultOf(node) && hasTrait(node, Trait.parsedRules) ? withDefault(node, present) : present;
  },
};

/**
 * The third stage: all that JSON Schema cannot say, on just those parts that the check found valid. Rules run
 * one at a time, async ones too, so that one request cannot start thousands of lookups at once.
 */
export function interpretRules(root: Node): (value: unknown, call: Call, note: Note) => unknown {
  const rules = steps.slot(root);
  return (value, call, note) =>
    rules(value, call, {
      parent: undefined,
      failed: failureTree(call.failures, call.path.length),
      note,
      isPrepared: call.purpose !== 'check',
    });
}
