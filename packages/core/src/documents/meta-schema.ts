import draft6 from 'ajv/dist/refs/json-schema-draft-06.json' with { type: 'json' };
import draft7 from 'ajv/dist/refs/json-schema-draft-07.json' with { type: 'json' };
import draft2019 from 'ajv/dist/refs/json-schema-2019-09/schema.json' with { type: 'json' };
import applicator2019 from 'ajv/dist/refs/json-schema-2019-09/meta/applicator.json' with { type: 'json' };
import content2019 from 'ajv/dist/refs/json-schema-2019-09/meta/content.json' with { type: 'json' };
import core2019 from 'ajv/dist/refs/json-schema-2019-09/meta/core.json' with { type: 'json' };
import format2019 from 'ajv/dist/refs/json-schema-2019-09/meta/format.json' with { type: 'json' };
import metaData2019 from 'ajv/dist/refs/json-schema-2019-09/meta/meta-data.json' with { type: 'json' };
import validation2019 from 'ajv/dist/refs/json-schema-2019-09/meta/validation.json' with { type: 'json' };
import draft2020 from 'ajv/dist/refs/json-schema-2020-12/schema.json' with { type: 'json' };
import applicator2020 from 'ajv/dist/refs/json-schema-2020-12/meta/applicator.json' with { type: 'json' };
import content2020 from 'ajv/dist/refs/json-schema-2020-12/meta/content.json' with { type: 'json' };
import core2020 from 'ajv/dist/refs/json-schema-2020-12/meta/core.json' with { type: 'json' };
import format2020 from 'ajv/dist/refs/json-schema-2020-12/meta/format-annotation.json' with { type: 'json' };
import metaData2020 from 'ajv/dist/refs/json-schema-2020-12/meta/meta-data.json' with { type: 'json' };
import unevaluated2020 from 'ajv/dist/refs/json-schema-2020-12/meta/unevaluated.json' with { type: 'json' };
import validation2020 from 'ajv/dist/refs/json-schema-2020-12/meta/validation.json' with { type: 'json' };

/** Ajv has no copy of Draft 4's, so it is Draft 6's with the changes between the two undone. */
function draft4(): object {
  const id = 'http://json-schema.org/draft-04/schema#';
  const added = /^(\$id|\$ref|examples|const|contains|propertyNames)$/;
  const flag = { type: 'boolean' };
  const flagOrSchema = { anyOf: [flag, { $ref: '#' }] };
  const { definitions, properties } = draft6;
  return {
    id,
    $schema: id,
    type: 'object',
    definitions: {
      ...definitions,
      positiveInteger: definitions.nonNegativeInteger,
      positiveIntegerDefault0: definitions.nonNegativeIntegerDefault0,
      stringArray: { type: 'array', items: { type: 'string' }, minItems: 1, uniqueItems: true },
    },
    properties: {
      ...Object.fromEntries(Object.entries(properties).filter(([keyword]) => !added.test(keyword))),
      id: { type: 'string' },
      multipleOf: { type: 'number', minimum: 0, exclusiveMinimum: true },
      exclusiveMinimum: flag,
      exclusiveMaximum: flag,
      additionalItems: flagOrSchema,
      additionalProperties: flagOrSchema,
    },
    dependencies: { exclusiveMinimum: ['minimum'], exclusiveMaximum: ['maximum'] },
  };
}

/** The documents that others may refer to without passing them. The build inlines them. */
export function metaSchemaAt(uri: string): object | undefined {
  const path = /^https?:\/\/json-schema\.org(\/.*)/.exec(uri)?.[1];
  if (path === undefined) return undefined;
  if (path === '/draft-04/schema') return draft4();
  return [
    ...[draft6, draft7],
    ...[draft2019, applicator2019, content2019, core2019, format2019, metaData2019, validation2019],
    ...[
      draft2020,
      applicator2020,
      content2020,
      core2020,
      format2020,
      metaData2020,
      unevaluated2020,
      validation2020,
    ],
  ].find(({ $id }) => new URL($id).pathname === path);
}
