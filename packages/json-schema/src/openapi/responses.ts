import { copyJson, distinct } from '../export/json.js';
import { anyOf } from '../export/subschemas.js';
import type { Header, MediaType, Response } from './document.js';
import type { Listed } from './listing.js';
import { ParameterReader } from './parameters.js';
import { responsesOf, type DeclaredResponse } from './response-details.js';
import type { VariantWriter } from './route-schemas.js';
import { describeStatus } from './statuses.js';

type Responses = Record<string, Response>;

function joinEach<T>(
  first: Record<string, T> = {},
  second: Record<string, T> = {},
  join: (a: T | undefined, b: T | undefined) => T,
): Record<string, T> | undefined {
  const [a, b] = [new Map(Object.entries(first)), new Map(Object.entries(second))];
  const keys = [...new Set([...a.keys(), ...b.keys()])];
  return keys.length > 0
    ? Object.fromEntries(keys.map((key) => [key, join(a.get(key), b.get(key))]))
    : undefined;
}

function joinSchemas<T extends MediaType | Header>(a: T | undefined, b: T | undefined): T {
  if (a === undefined || b === undefined) return { ...(a ?? b) } as T;
  const { schema, ...rest } = { ...b, ...a };
  return { ...rest, ...(a.schema && b.schema && { schema: anyOf(distinct([a.schema, b.schema])) }) } as T;
}

/** Adds a response that may come in place of those that are there. */
export function addResponse(responses: Responses, status: string, added: Response): void {
  // A status of its own would hide the range or the default that the route has declared for it.
  const wider = responses[`${status.charAt(0)}XX`] ?? (responses.default?.content && responses.default);
  const declared = responses[status] ?? (wider && copyJson(wider));
  if (declared === undefined) {
    responses[status] = added;
    return;
  }
  const headers = joinEach(declared.headers, added.headers, (a, b) => ({
    ...joinSchemas(a, b),
    required: Boolean(a?.required && b?.required),
  }));
  const content = joinEach(declared.content, added.content, joinSchemas);
  const isUsual = ['default', status].some((each) => declared.description === describeStatus(each));
  responses[status] = {
    description: isUsual ? added.description : declared.description,
    ...(headers && { headers }),
    ...(content && { content }),
  };
}

export function describeResponses({ place, route }: Listed, writer: VariantWriter): Responses {
  function draft([status, declared]: [string, DeclaredResponse]): [string, Response] {
    const { description = describeStatus(status) } = declared;
    const headers = new ParameterReader(`${place}, response ${status}`, writer)
      .headers(declared.headers ? [declared.headers] : [], /^content-type$/i)
      .map(({ name, in: location, ...header }) => [name, header] as const);
    const content = declared.content.map(({ type, schema, examples }): [string, MediaType] => [
      type,
      {
        ...(schema && { schema: writer.write(schema) }),
        ...(examples.length > 0 && { examples: Object.fromEntries(examples) }),
      },
    ]);
    return [
      status,
      {
        description,
        ...(headers.length > 0 && { headers: Object.fromEntries(headers) }),
        ...(content.length > 0 && { content: Object.fromEntries(content) }),
      },
    ];
  }

  const own = responsesOf(route).map(draft);
  // An operation needs a response, and `default` claims no status that the route may never send.
  const responses: Responses =
    own.length > 0 ? Object.fromEntries(own) : { default: { description: 'Any response' } };
  for (const [status, response] of (route.shared ?? []).flatMap(responsesOf).map(draft)) {
    addResponse(responses, status, response);
  }
  return responses;
}
