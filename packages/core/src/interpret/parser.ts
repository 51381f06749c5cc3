import { Copied, type Note } from '../call/notes.js';
import { after } from '../call/pending.js';
import { beneath } from '../model/graph.js';
import type { Node } from '../model/node.js';
import { parserOfAbsent } from '../model/presence.js';
import type { ParserSteps } from './combined.js';
import { settle } from './copy/results.js';

/** Names, in each union on the way, the member whose parser is given an absent value. */
function noteOfAbsent(node: Node): Note {
  if (node.kind === 'intersection') return new Map(node.members.map(noteOfAbsent).entries());
  if (node.kind !== 'union') return beneath(node) && noteOfAbsent(beneath(node) as Node);
  const parser = parserOfAbsent(node);
  const member = node.members.findIndex((each) => parserOfAbsent(each) === parser);
  const note = noteOfAbsent(node.members[member] as Node);
  return { union: node, member, value: undefined, note, fallsBack: true };
}

/** How another library's schema runs: with the rules, so that `validate` runs it too. Its result waits in a note. */
export const PARSER_STEPS: ParserSteps = {
  copy: (parser) => (value, call) =>
    call.once(parser, value, () => settle(parser.parse(call.reveal(value), call), call)),

  rules:
    (node, parse) =>
    (value, call, { failed }) => {
      if (failed || call.purpose === 'default') return value;
      return after(
        parse(value, call, undefined),
        (result) => ((call.note = new Copied(node, result)), value),
      );
    },

  slot(node, rules) {
    const note = noteOfAbsent(node);
    return (value, call, state) => rules(value, call, value === undefined ? { ...state, note } : state);
  },
};
