import {
  isContainer,
  numberKeywords,
  quote,
  toJson,
  type Entries,
  type Path,
} from '@shapewright/core/internal';
import { isLower } from '../solver/context.js';
import { formatOfPattern } from '../solver/formats.js';
import type { Solver } from '../solver/solver.js';
import { allowsType, demandsThroughUnions, keysOf, typesOf } from '../terms/parts.js';
import { BASE_FORMATS } from '../terms/read-constraints.js';
import { demandsOf, LIMITS, typeOf, type Resolved, type Term, type TermOf } from '../terms/term.js';
import type { Role } from './change.js';
import { sideOf, versionsOf, type Sides } from './sides.js';
import { forbidsOverlap, membersOf, discriminatorOf, type Member } from './unions.js';

const LISTED = 5;
const LONGEST_VALUE = 60;

/** What is known of the place of a change. */
export interface Scene {
  readonly role: Role;
  readonly solver: Solver;
  readonly receiver: Term;
  readonly sender: Term;
  /** The sender's demands on the example's value there. */
  readonly sent: readonly Resolved[];
  readonly example?: { readonly value: unknown } | undefined;
  /** For a union: the sender's member that it lacks. */
  readonly member?: Member | undefined;
}

/** `keys` lead on from the place, for a change that is about one key of an object. */
export interface ChangeWording {
  readonly message: string;
  readonly keys?: Path;
}

/** A demand as a keyword and its value. */
type Said = readonly [keyword: string, value: string];

function shown(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  return isContainer(value) ? `one ${typeOf(value)}` : String(value);
}

function listed(values: readonly unknown[]): string {
  const more = values.length > LISTED ? ` and ${values.length - LISTED} more` : '';
  return values.slice(0, LISTED).map(shown).join(', ') + more;
}

function said(demand: Resolved): Said | undefined {
  switch (demand.kind) {
    case 'limit':
      return [demand.keyword, String(demand.limit)];
    case 'pattern': {
      const format = formatOfPattern(demand.source);
      return format === undefined ? ['pattern', quote(demand.source)] : ['format', format];
    }
    case 'format':
      return ['format', demand.name];
    case 'range':
      if (demand.of === 'date') return [demand.side, new Date(Number(demand.limit)).toISOString()];
      return [`${demand.side}imum`, String(demand.limit)];
    case 'fileTypes':
      return ['types', listed(demand.types)];
    case 'unique':
      return ['uniqueItems', ''];
    default:
      return undefined;
  }
}

/** The format of numbers whose two bounds are among some demands, with one of them `bound` if that is given. */
function numberFormatOf(demands: readonly Resolved[], bound?: Resolved): Said | undefined {
  const format = (['int32', 'int64', 'float'] as const).find((name) => {
    const range = numberKeywords({ kind: 'number', type: 'number', limits: {}, format: name });
    const bounds = demands.filter(
      (each) => each.kind === 'limit' && each.limit === range[each.keyword as 'minimum' | 'maximum'],
    );
    return bounds.length === 2 && (bound === undefined || bounds.includes(bound));
  });
  return format && ['format', format];
}

/** A `url` is read as a `uri` with a pattern, but should be called what the user wrote. */
function asWritten(demand: Resolved, beside: readonly Resolved[]): Said | undefined {
  const restsOnIt = (each: Resolved): boolean =>
    each.kind === 'pattern' &&
    demand.kind === 'format' &&
    BASE_FORMATS[formatOfPattern(each.source) ?? ''] === demand.name;
  return said(beside.find(restsOnIt) ?? demand);
}

function isCounterpart(one: Resolved, other: Resolved): boolean {
  if (one.kind !== 'limit' || other.kind !== 'limit') return said(one)?.[0] === said(other)?.[0];
  const [a, b] = [one.keyword, other.keyword];
  if (a === 'multipleOf' || b === 'multipleOf') return a === b;
  return LIMITS[a] === LIMITS[b] && isLower(a) === isLower(b);
}

function changed(receiver: Said | undefined, sender: Said | undefined, role: Role): string {
  const [was, is] = versionsOf({ sender, receiver }, role);
  const whole = (each: Said | undefined): string => each?.join(' ').trim() ?? '';
  if (was === undefined || is === undefined)
    return was ? `${whole(was)} was removed` : `${whole(is)} was added`;
  return was[0] === is[0] ? `${was[0]} went from ${was[1]} to ${is[1]}` : `${whole(was)} became ${whole(is)}`;
}

function byRole({ role }: Scene, request: string, response: string): string {
  return role === 'request' ? request : response;
}

function ofValues(values: readonly unknown[], scene: Scene): string {
  const verb = values.length === 1 ? 'is' : 'are';
  return `${listed(values)} ${byRole(scene, `${verb} no longer accepted`, 'may now be sent')}`;
}

function ofEnum({ list, prints }: TermOf<'values'>, scene: Scene): string {
  if (scene.example?.value === null) return ofValues([null], scene);
  const sent = scene.sent.find((demand) => demand.kind === 'values');
  const lost = sent?.list.filter((value) => !prints.has(scene.solver.terms.print(value))) ?? [];
  return lost.length > 0
    ? ofValues(lost, scene)
    : `is ${byRole(scene, 'now', 'no longer')} limited to ${listed(list)}`;
}

function ofType(scene: Scene): string {
  const { sender, receiver, example } = scene;
  if (example?.value === null && typesOf(sender) !== undefined) return ofValues([null], scene);
  const [ours, theirs] = [receiver, sender].map((term): Said => [
    'type',
    typesOf(term)?.join(' or ') ?? 'any',
  ]);
  return changed(ours, theirs, scene.role);
}

/** For a member of the sender's union that the receiver has nothing like. */
export function newFormWording(member: Member | undefined, role: Role): string {
  const form = member?.name === undefined ? '' : `: ${member.name}`;
  return (role === 'request' ? 'a form is no longer accepted' : 'a new form may be sent') + form;
}

/** For a key or a parameter that is gone. Where one went and one came, it was likely renamed. */
export function removalWording(removed: readonly string[], added: readonly string[]): string {
  const [newcomer] = added;
  const isRenamed = removed.length === 1 && added.length === 1 && newcomer !== undefined;
  return isRenamed ? `was removed, and ${quote(newcomer)} is new` : 'was removed';
}

export function annotationWording(
  receiver: TermOf<'annotation'> | undefined,
  sender: TermOf<'annotation'> | undefined,
  role: Role,
): string {
  const [taken, sent] = [receiver, sender].map((each): Said | undefined => {
    if (each === undefined) return undefined;
    const { keyword, value } = each;
    if (keyword === 'format') return [keyword, String(value)];
    const text = toJson(value) === undefined ? shown(value) : JSON.stringify(value);
    return [keyword, text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text];
  });
  return changed(taken, sent, role);
}

function ofUnion(union: TermOf<'any'>, scene: Scene): ChangeWording {
  if (union.parts.length === 0) {
    return { message: byRole(scene, 'is no longer allowed', 'may now be sent, and was not allowed') };
  }
  const general = { message: newFormWording(scene.member, scene.role) };
  if (scene.example === undefined) return general;
  const { value } = scene.example;
  if (!allowsType(typesOf(union), Number.isInteger(value) ? 'integer' : typeOf(value)))
    return { message: ofType(scene) };
  const tag = scene.solver.bounded(() => discriminatorOf(membersOf(sideOf(union), scene.solver)));
  if (tag !== undefined && typeOf(value) === 'object' && Object.hasOwn(value as Entries, tag)) {
    return { message: ofValues([(value as Entries)[tag]], scene), keys: [tag] };
  }
  return typeof value === 'object' ? general : { message: ofValues([value], scene) };
}

function ofRequired(key: string, scene: Scene): ChangeWording {
  const isDeclared = keysOf(scene.sent).includes(key);
  return {
    message: byRole(scene, 'is now required', isDeclared ? 'is no longer required' : 'was removed'),
    keys: [key],
  };
}

/** Says what became of one demand of the receiver. It reads from the old version to the new, whichever of them sends. */
export function wordingOf(demand: Resolved, scene: Scene): ChangeWording {
  const format = demand.kind === 'limit' && numberFormatOf(demandsOf(scene.receiver), demand);
  if (format) return { message: changed(format, numberFormatOf(scene.sent), scene.role) };
  const counterpart = scene.sent.find((other) => other.id !== demand.id && isCounterpart(demand, other));
  const own = asWritten(demand, demandsOf(scene.receiver));
  if (own) return { message: changed(own, counterpart && asWritten(counterpart, scene.sent), scene.role) };
  switch (demand.kind) {
    case 'type':
      return { message: ofType(scene) };
    case 'values':
      return { message: ofEnum(demand, scene) };
    case 'required':
      return ofRequired(demand.key, scene);
    case 'any':
      return ofUnion(demand, scene);
    case 'rule':
      return { message: byRole(scene, 'a rule was added or changed', 'a rule was removed or changed') };
    case 'contains':
      return { message: byRole(scene, 'contains asks for more', 'contains promises less') };
    default:
      if (forbidsOverlap(demand)) {
        return {
          message: byRole(
            scene,
            'a value now fits two members of a oneOf',
            'a value may now be sent that fitted two members of a oneOf',
          ),
        };
      }
      if (demand.kind === 'not' && scene.example && typeof scene.example.value !== 'object')
        return { message: ofValues([scene.example.value], scene) };
      return { message: byRole(scene, 'fewer values are accepted', 'more values may be sent') };
  }
}

/** What a cause calls the edit of one demand of the receiver. Unlike a message, it does not depend on an example. */
export function keywordOf(demand: Resolved, { sender, receiver }: Sides, role: Role): string {
  const beside = demandsOf(receiver.term);
  const own = (demand.kind === 'limit' && numberFormatOf(beside, demand)) || asWritten(demand, beside);
  if (own) return own[0];
  switch (demand.kind) {
    case 'values':
      return 'enum';
    case 'required': {
      const isKept = role === 'request' || keysOf(demandsThroughUnions(sender.term)).includes(demand.key);
      return isKept ? 'required' : 'removed';
    }
    case 'any':
      return demand.parts.length > 0 ? 'member' : role === 'request' ? 'removed' : 'added';
    default:
      return forbidsOverlap(demand) ? 'oneOf' : demand.kind;
  }
}
