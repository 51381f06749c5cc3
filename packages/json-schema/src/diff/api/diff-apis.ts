import { SchemaError } from '@shapewright/core';
import { checkOptions, type CatalogOptions } from '@shapewright/core/internal';
import { openApiDocument, type ApiDocument } from '../../description/api-document.js';
import { operationsOf, type DescribedOperation } from '../../description/operations.js';
import { ComponentNames } from '../../terms/component-names.js';
import { obeyAccept } from '../accept.js';
import { causeText, within, withNewCauses } from '../causes.js';
import {
  reportOf,
  type Change,
  type DiffReport,
  type PairFinding,
  type Notice,
  type Role,
} from '../change.js';
import { COMMON_FORMS, type DiffOptions } from '../diff-schemas.js';
import type { ApiChange, ApiNotice, SchemaPair } from './api-change.js';
import { confirmByTheLetter } from './by-the-letter.js';
import { compareOperation } from './contract.js';
import { isUntouched, noticesOf, SchemaPairs, type SchemaSets } from './schema-pairs.js';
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
  readonly operations: Map<string, DescribedOperation>;
  readonly #names = new ComponentNames();

  constructor(private readonly given: ApiVersion) {
    this.document = this.#reading(() => openApiDocument(given.document, given.options));
    this.operations = this.#reading(() => operationsOf(this.document.root));
    // Read beside itself, so that whatever is malformed is found while it is known whose it is.
    const { root } = this.document;
    this.#reading(() =>
      this.operations.forEach((operation) => compareOperation(operation, operation, [root, root])),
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
    return this.#reading(() => new SchemaSet(this.document.catalog, this.#names, places, options));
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

/** What was found in a pair of schemas, as a finding of the operation that has them. */
function located({ location, origin }: SchemaPair, { path, message, cause }: PairFinding<Notice>): ApiNotice {
  return { ...location, path: [...location.path, ...path], message, cause: causeText(within(origin, cause)) };
}

function locatedChange(pair: SchemaPair, change: PairFinding<Change>): ApiChange & ApiNotice {
  const example = 'example' in change && { example: change.example };
  return { verdict: change.verdict, ...located(pair, change), ...example };
}

/** What the comparison of the schemas has found, as findings of the operations that have them. */
interface SchemaFindings {
  changesIn(pair: SchemaPair): (ApiChange & ApiNotice)[];
  noticesIn(pair: SchemaPair): ApiNotice[];
  isScalar(pair: SchemaPair): boolean;
}

/** `restyled` are the pairs of which `isScalar` will be asked. */
function compareSchemas(
  pairs: readonly SchemaPair[],
  restyled: readonly SchemaPair[],
  [before, after]: readonly [Version, Version],
  sendsAnyKey: boolean,
): SchemaFindings {
  const sets = setsOf(pairs, before, after, false);
  const touched = pairs.filter((pair) => !isUntouched(sets, pair));
  const noticed = noticesOf(touched, sets);
  const schemas = new SchemaPairs([...touched, ...restyled], sets, sendsAnyKey);
  const found = new Map(touched.map((pair) => [pair, schemas.compare(pair).changes]));
  if (
    Object.values(sets).some(
      ({ sender, receiver }) => sender.departsFromTheLetter || receiver.departsFromTheLetter,
    )
  ) {
    const changed = touched.filter((pair) => found.get(pair)?.length);
    confirmByTheLetter(found, setsOf(changed, before, after, true), sendsAnyKey);
  }
  return {
    isScalar: (pair) => schemas.isScalar(pair),
    changesIn: (pair) =>
      pair.onlyNotice ? [] : (found.get(pair) ?? []).map((change) => locatedChange(pair, change)),
    noticesIn(pair) {
      const changes = found.get(pair);
      if (changes === undefined) return [];
      if (pair.onlyNotice) return changes.length > 0 ? [pair.onlyNotice] : [];
      const all = [...schemas.compare(pair).unwritable, ...(noticed.get(pair) ?? [])];
      return withNewCauses(all, changes).map((notice) => located(pair, notice));
    },
  };
}

export function diffVersions(
  old: ApiVersion,
  next: ApiVersion,
  undeclaredKeys: DiffOptions['undeclaredKeys'],
): DiffReport<ApiChange, ApiNotice> {
  const [before, after] = [new Version(old), new Version(next)];
  const roots = [before.document.root, after.document.root] as const;
  const operations = [...before.operations].map(([key, operation]) =>
    compareOperation(operation, after.operations.get(key), roots),
  );
  const findings = operations.flatMap(({ changes }) => changes);
  const schemas = compareSchemas(
    findings.filter((finding) => 'location' in finding),
    findings.flatMap((finding) => ('unlessScalar' in finding && finding.unlessScalar) || []),
    [before, after],
    undeclaredKeys === 'any',
  );
  const changes = findings.flatMap((finding) => {
    if ('location' in finding) return schemas.changesIn(finding);
    const { unlessScalar, ...change } = finding;
    return unlessScalar && schemas.isScalar(unlessScalar) ? [] : change;
  });
  const notices = operations.flatMap((operation) => [
    ...operation.notices,
    ...operation.changes.flatMap((finding) => ('location' in finding ? schemas.noticesIn(finding) : [])),
  ]);
  return reportOf<ApiChange, ApiNotice>(changes, notices);
}

/**
 * Whether a client that was written for one OpenAPI document still works with another. OpenAPI 3.0, 3.1 and
 * Swagger 2.0 may be mixed. Requests and responses are compared as `diffSchemas` compares them.
 *
 * @example
 * const { verdict, changes, notices } = diffApis(JSON.parse(readFileSync('openapi.json', 'utf8')), api.openapi());
 */
export function diffApis(
  before: object,
  after: object,
  options: Omit<DiffOptions, 'role'> = {},
): DiffReport<ApiChange, ApiNotice> {
  checkOptions('diffApis()', options, COMMON_FORMS);
  const version = (document: object, name: string): ApiVersion => ({
    document,
    options: {},
    refuse(error) {
      if (!(error instanceof SchemaError)) throw error;
      throw new SchemaError(`diffApis(): ${name}: ${error.message}`, { cause: error });
    },
  });
  const report = diffVersions(version(before, 'before'), version(after, 'after'), options.undeclaredKeys);
  return obeyAccept(report, options.accept, 'diffApis()');
}
