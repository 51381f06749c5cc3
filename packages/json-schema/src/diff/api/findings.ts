import type { DescribedOperation } from '../../description/operations.js';
import type { ApiObject } from '../../description/api-object.js';
import { componentName } from '../../terms/component-names.js';
import { causeText, keyText, type Origin } from '../causes.js';
import type { ApiChange, ApiNotice, Location, SchemaPair } from './api-change.js';

/** A part of an operation: as a change names it, and as its cause does. */
export interface OperationPart {
  readonly location: Location;
  readonly origin: Origin;
}

/** `unlessScalar` is for a change that a parameter of one plain value does not feel. */
type ContractChange = ApiChange & { readonly cause: string; readonly unlessScalar?: SchemaPair };

/** The subject that is one step further in. `written` is that step in a cause. */
export function partWithin(
  { location, origin }: OperationPart,
  more: Partial<Location>,
  written: string,
): OperationPart {
  return { location: { ...location, ...more }, origin: { ...origin, path: origin.path + written } };
}

/** A parameter, or a header of a response. */
export function fieldWithin(subject: OperationPart, where: Location['in'], name: string): OperationPart {
  return partWithin(subject, { in: where, path: [name] }, ` ${where}${keyText(name)}`);
}

export function noticeOf({ location, origin }: OperationPart, keyword: string, message: string): ApiNotice {
  return { ...location, message, cause: causeText({ ...origin, keyword }) };
}

/** What the comparison of two versions of an operation has found, in the order of the document. */
export class Findings {
  readonly changes: (SchemaPair | ContractChange)[] = [];
  readonly notices: ApiNotice[] = [];
  readonly operation: OperationPart;

  constructor(private readonly before: DescribedOperation) {
    const location = { operation: before.name, in: 'operation', path: [] } as const;
    this.operation = { location, origin: { component: before.name, path: '' } };
  }

  /** The subject, with the origin of the part that both versions take it from, if operations share that. */
  shared(subject: OperationPart, was: ApiObject, is: ApiObject): OperationPart {
    const [own, where] = [this.before.part.place.where, was.place.where];
    if (where === own || where.startsWith(`${own}/`)) return subject;
    if (where.startsWith(own.replace(/[^/]*$/, 'parameters/')))
      return { ...subject, origin: { ...subject.origin, component: this.before.path } };
    const component = componentName(where);
    const isShared = !where.startsWith('#/paths/') && component === componentName(is.place.where);
    return isShared ? { ...subject, origin: { component, path: '' } } : subject;
  }

  change(
    subject: OperationPart,
    keyword: string,
    message: string,
    more: Partial<Pick<ContractChange, 'verdict' | 'unlessScalar'>> = {},
  ): void {
    this.changes.push({ verdict: 'breaking', ...noticeOf(subject, keyword, message), ...more });
  }

  notice(subject: OperationPart, keyword: string, message: string): void {
    this.notices.push(noticeOf(subject, keyword, message));
  }
}
