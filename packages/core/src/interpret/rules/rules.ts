import type { Call } from '../../call/call.js';
import { Copied, noteAt, type Note, type PartNotes } from '../../call/notes.js';
import { after } from '../../call/pending.js';
import type { Messages } from '../../issues/issue.js';
import { mergeMessages } from '../../issues/merge-messages.js';
import type { ArrayNode, ComparisonNode, FallbackNode, Node, ObjectNode } from '../../model/node.js';
import { Placeholder, substituteFor } from '../../model/placeholder.js';
import { defaultOf } from '../../model/presence.js';
import { hasTrait, Trait } from '../../model/traits.js';
import { remember } from '../../values/memo.js';
import type { Entries } from '../../values/objects.js';
import { stepsOf } from '../combined.js';
import { copier } from '../copy/copy.js';
import { changePart, Parts, shallowCopy } from '../parts.js';
import { breachOf, comparisonBreach } from './built-in.js';
import { failureTree, wasEntered } from './failure-tree.js';
import { pass, runOnce, type Rules } from './place.js';
import type { RuleFailure } from './rule-failures.js';
import { areValid, userRule } from './user-rules.js';

function containerRules(node: ArrayNode | ObjectNode): Rules {
  const keyRules = node.kind === 'object' && node.keys ? steps.value(node.keys, undefined) : pass;
  const parts = new Parts(node, (part) =>
    keyRules !== pass || hasTrait(part, Trait.rules) ? steps.slot(part) : undefined,
  );
  return (value, call, place) => {
    const { failed, note, fallsBack, isPrepared, once } = place;
    if (!wasEntered(failed) || !parts.areIn(value)) return pass(value, call, place);
    const enough = call.failures.length + call.settings.maxIssues;
    let copy: Entries | undefined;
    let notes = note as PartNotes | undefined;

    const visit = (rules: Rules, before: unknown, key: string | number): unknown => {
      if (call.failures.length > enough) return true;
      const inside = {
        parent: value,
        failed: failed?.parts.get(key),
        note: noteAt(note, key),
        fallsBack,
        isPrepared,
        once,
      };
      if (inside.failed?.codes.includes('propertyNames')) return false;
      const keep = (result: unknown): void => {
        if (!Object.is(before, result)) changePart((copy ??= shallowCopy(node, value)), key, result);
        const made = call.takeNote();
        if (made !== inside.note) (notes = notes && notes !== note ? notes : new Map(notes)).set(key, made);
      };
      if (keyRules === pass) return after(rules(before, call, inside), keep);
      const checked = keyRules(key, call, { ...inside, failed: undefined, note: undefined });
      return after(checked, () => (call.takeNote(), after(rules(before, call, inside), keep)));
    };
    const walked = parts.walk(value, call, visit, !failed?.codes.includes('maxProperties'));
    return after(walked, () => ((call.note = notes), copy ?? value));
  };
}

function limitRules(node: Node, messages: Messages | undefined): Rules {
  return (value, call, place) => {
    if (place.failed) return value;
    runOnce(node, value, call, place, () => {
      const breach = breachOf(node, value);
      if (breach) call.failures.push({ template: { ...breach, messages }, path: [...call.path] });
    });
    return value;
  };
}

function comparisonRules(node: ComparisonNode, inner: Rules): Rules {
  return (given, call, place) => {
    const mark = call.failures.length;
    return after(inner(given, call, place), (value) => {
      const template =
        areValid(node.keys, value, call, place, mark) && comparisonBreach(node, value, call, call.room - 1);
      if (!template) return value;
      const failure: RuleFailure = { template, path: [...call.path, node.keys[0]], depth: call.path.length };
      call.failures.push(failure);
      return value;
    });
  };
}

function fallbackRules(node: FallbackNode, inner: Rules): Rules {
  return (given, call, place) => {
    if (given instanceof Placeholder) return given;
    const mark = call.failures.length;
    return after(inner(given, call, place), (value) => {
      if (!place.fallsBack || call.failures.length === mark) return value;
      call.withdraw(mark);
      call.note = undefined;
      call.changed(given, node.value);
      return substituteFor(node);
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
    case 'custom':
    case 'document':
      return pass;
    case 'array':
    case 'object':
      return containerRules(node);
    case 'union':
    case 'intersection':
      return stepsOf(node).rules(node, messages, steps);
    case 'rule':
      return userRule(node, messages, steps.value(node.inner, messages));
    case 'comparison':
      return comparisonRules(node, steps.value(node.inner, messages));
    case 'fallback':
      return fallbackRules(node, steps.value(node.inner, messages));
    case 'lazy': {
      let rules: Rules | undefined;
      return (value, call, place) => {
        if (call.room < 0) call.tooDeep(value);
        return (rules ??= steps.value(node.resolve(), messages))(value, call, place);
      };
    }
    case 'nullable': {
      const rules = steps.value(node.inner, messages);
      return (value, call, place) => (value === null ? value : rules(value, call, place));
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
  return (value, call, place) => {
    if (value !== undefined || place.failed || call.purpose === 'default') return rules(value, call, place);
    const [mark, given] = [call.failures.length, call.host.defaultFor(slot, call)];
    call.note = undefined;
    return after(rules(given, call, { ...place, note: undefined, isPrepared: true }), (ruled) => {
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
    const present: Rules = (value, call, place) => (value === undefined ? value : rules(value, call, place));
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
      failed: failureTree(call.failures, 0),
      note,
      fallsBack: call.purpose === 'parse',
      isPrepared: call.purpose !== 'check',
      once: undefined,
    });
}
