import { SchemaError } from '@shapewright/core';
import type { CatalogOptions } from '@shapewright/core/internal';
import { checkSettings, oneOf } from '../../export/settings.js';
import { diffOf, type Change, type Diff, type Role } from '../change.js';
import type { DiffOptions } from '../diff-schemas.js';
import { openApiDocument, type ApiDocument } from './api-document.js';
import { confirmByTheLetter } from './by-the-letter.js';
import { Contract, type ApiChange, type SchemaPair } from './contract.js';
import { operationsOf, type Operation } from './operations.js';
import { SchemaPairs, type SchemaSets } from './schema-pairs.js';
import { SchemaSet } from './schema-set.js';

/** One version of an API, with what it takes to read it. */
export interface ApiVersion {
  readonly document: unknown;
  readonly options: CatalogOptions;
  /** Stops with an error that is this version's fault. */
  refuse(error: unknown): never;
}

class Version {
  readonly document: ApiDocument;
  readonly operations: Map<string, Operation>;

  constructor(private readonly given: ApiVersion) {
    this.document = this.#reading(() => openApiDocument(given.document, given.options));
    this.operations = this.#reading(() => operationsOf(this.document.root));
    // Read beside itself, so that whatever is malformed is found while it is known whose it is.
    const { root } = this.document;
    this.#reading(() =>
      this.operations.forEach((operation) => new Contract(operation, operation, [root, root])),
    );
  }

  schemas(
    pairs: readonly SchemaPair[],
    role: Role,
    side: 'sender' | 'receiver',
    byTheLetter: boolean,
  ): SchemaSet {
    const places = pairs.flatMap((pair) => (pair.role === role && pair[side]) || []);
    const hidden = role === 'request' ? 'readOnly' : 'writeOnly';
    const options = { hidden, isSender: side === 'sender', byTheLetter } as const;
    return this.#reading(() => new SchemaSet(this.document.catalog, places, options));
  }

  #reading<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      return this.given.refuse(error);
    }
  }
}

function setsOf(
  pairs: readonly SchemaPair[],
  before: Version,
  after: Version,
  byTheLetter: boolean,
): SchemaSets {
  const sides = (role: Role, sender: Version, receiver: Version): SchemaSets[Role] => ({
    sender: sender.schemas(pairs, role, 'sender', byTheLetter),
    receiver: receiver.schemas(pairs, role, 'receiver', byTheLetter),
  });
  return { request: sides('request', before, after), response: sides('response', after, before) };
}

function located({ location }: SchemaPair, { verdict, path, ...rest }: Change): ApiChange {
  return { verdict, ...location, path: [...location.path, ...path], ...rest };
}

export function diffVersions(
  old: ApiVersion,
  next: ApiVersion,
  { undeclaredKeys }: Omit<DiffOptions, 'role'>,
): Diff<ApiChange> {
  const [before, after] = [new Version(old), new Version(next)];
  const roots = [before.document.root, after.document.root] as const;
  const findings = [...before.operations].flatMap(
    ([key, operation]) => new Contract(operation, after.operations.get(key), roots).findings,
  );
  const pairs = findings.filter((finding) => 'location' in finding);
  const [sets, sendsAnyKey] = [setsOf(pairs, before, after, false), undeclaredKeys === 'any'];
  const schemas = new SchemaPairs(pairs, sets, sendsAnyKey);
  const found = new Map(pairs.map((pair) => [pair, schemas.changes(pair)]));
  if (
    Object.values(sets).some(
      ({ sender, receiver }) => sender.departsFromTheLetter || receiver.departsFromTheLetter,
    )
  ) {
    const changed = pairs.filter((pair) => found.get(pair)?.length);
    confirmByTheLetter(found, setsOf(changed, before, after, true), sendsAnyKey);
  }
  return diffOf(
    findings.flatMap((finding) => {
      if ('location' in finding) return found.get(finding)?.map((change) => located(finding, change)) ?? [];
      const { unlessScalar, ...change } = finding;
      return unlessScalar && schemas.isScalar(unlessScalar) ? [] : change;
    }),
  );
}

/**
 * Whether a client that was written for one OpenAPI document still works with another. Versions 3.0 and 3.1
 * may be mixed. Requests and responses are compared as `diffSchemas` compares them.
 *
 * @example
 * const { verdict, changes } = diffApis(JSON.parse(readFileSync('openapi.json', 'utf8')), api.openapi());
 */
export function diffApis(
  before: object,
  after: object,
  options: Omit<DiffOptions, 'role'> = {},
): Diff<ApiChange> {
  checkSettings('diffApis()', options, { undeclaredKeys: oneOf('none', 'any') });
  const version = (document: object, name: string): ApiVersion => ({
    document,
    options: {},
    refuse(error) {
      if (!(error instanceof SchemaError)) throw error;
      throw new SchemaError(`diffApis(): ${name}: ${error.message}`, { cause: error });
    },
  });
  return diffVersions(version(before, 'before'), version(after, 'after'), options);
}
