import type { Place } from '@shapewright/core/internal';
import type { Origin } from '../causes.js';
import type { Change, Notice, Role } from '../change.js';
import type { BodyFormat } from './media-types.js';

/** A change of one operation. */
export interface ApiChange extends Change {
  /** Such as `'POST /users'`. */
  readonly operation: string;
  /** For a parameter or a response's header, `path` starts with its name, and `example` is its value. */
  readonly in: 'operation' | 'security' | 'path' | 'query' | 'header' | 'cookie' | 'body' | 'response';
  /** For a response, as the document has it: `'200'`, `'4XX'` or `'default'`. */
  readonly status?: string;
  readonly mediaType?: string;
}

/** A notice about one operation. */
export interface ApiNotice extends Notice, Pick<ApiChange, 'operation' | 'in' | 'status' | 'mediaType'> {}

export type Location = Pick<ApiChange, 'operation' | 'in' | 'status' | 'mediaType' | 'path'>;

/** Two schemas that are yet to be compared. One that a document leaves out takes anything. */
export interface SchemaPair {
  readonly location: Location;
  /** Where they are written, for the causes that lie in no component. */
  readonly origin: Origin;
  /** Who sends: with `'request'` the client, which goes by the old document. */
  readonly role: Role;
  readonly sender: Place | undefined;
  readonly receiver: Place | undefined;
  readonly encoding: BodyFormat;
  /** Whether it is a parameter or a header that could be left out, so that its default is felt. */
  readonly isOptional: boolean;
  /** Stands for all the changes of a pair that has no say in the verdict. */
  readonly onlyNotice?: ApiNotice;
}
