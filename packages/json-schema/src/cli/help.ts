const DOCUMENTS = `For a JSON Schema or OpenAPI file:

  --dialect <dialect>   draft-04, draft-06, draft-07, draft-2019-09, draft-2020-12, openapi-3.0 or openapi-3.1
  --ref <files>         A file, folder or glob of documents that it names by $id, or <uri>=<file>; may be repeated
  --comments            Allow comments and trailing commas in every JSON file, as in .jsonc`;

const READING = `${DOCUMENTS}
  --reading <reading>   literal, as a validator reads it, or intended, with nullable, discriminator and files obeyed`;

export const HELP = {
  main: `Usage: shapewright <command> [options]

  export <module>[#Export]     Write JSON Schema, or the OpenAPI document of an API
  validate <schema> [files…]   Check JSON, JSON Lines and YAML files, or standard input
  infer [files…]               Write a schema for example values
  import <document>[#Name]     Write builder source for a JSON Schema, or an API's components and operations
  diff <before> <after>        Find the changes of a schema or an API that break a client
  sample <schema>              Print valid or invalid values as JSON Lines

  -h, --help                   Show this, or the options of a command
  -v, --version                Show the version

A schema is file.ts#Export (TypeScript or JavaScript), a JSON Schema file, or api.yaml#Component.
Exit code: 0 valid, 1 invalid, out of date or breaking, 2 could not run.
`,
  export: `Usage: shapewright export <module>[#Export] [options]

Writes one schema, all of a module's schemas as a bundle, or the OpenAPI document of an API.

  --target <target>       draft-07 (default), draft-2020-12, openapi-3.0, openapi-3.1 or llm-strict
  --io <side>             input (default), or output for what parse returns
  --unrepresentable any   Write {} for a part that has no JSON form
  --format <format>       json (default) or yaml; the name of the --out file tells too
  --out <file>            Write to this file, whole or not at all
  --check                 Write nothing, and exit with 1 if the --out file is out of date

${DOCUMENTS}

Example: shapewright export src/schemas.ts#User --out user.schema.json
`,
  validate: `Usage: shapewright validate <schema> [files…] [options]

Prints "file:line path message" for each issue. A file may be a folder or a quoted glob.
With no file, or "-", it reads standard input.

  --format <format>   json, jsonc, jsonl or yaml, where the extension or the first lines would mislead
  --json              Print each issue as a line of JSON

${READING} (default: literal)

Example: shapewright validate src/schemas.ts#User users.jsonl
`,
  infer: `Usage: shapewright infer [files…] [options]

Prints builder source for a schema that all the values fit. A JSON file is one value, and so is
each line of JSON Lines and each document of YAML. A file may be a folder or a quoted glob.
With no file, or "-", it reads standard input.

  --name <Name>            The name of the exported constant (default: Root)
  --import-from <module>   Where the source imports the builder from (default: the installed package)
  --target <target>        Print a document: draft-07, draft-2020-12, openapi-3.0 or openapi-3.1
  --format <format>        json, jsonc, jsonl or yaml, where the extension or the first lines would mislead
  --comments               Allow comments and trailing commas in every JSON file, as in .jsonc
  --out <file>             Write to this file, whole or not at all

Example: shapewright infer events.jsonl --name Event --out src/event.ts
`,
  import: `Usage: shapewright import <document>[#Name] [options]

Prints builder source for a JSON Schema, for all the components of an OpenAPI or Swagger document, or for one.

  --operations             Also export each operation as { method, path, spec } for createApi; implies --types
  --types                  Export a type beside each schema, and write descriptions as comments
  --assume-objects         Take a schema with properties and no type for an object, and refuse other values
  --name <Name>            The name of the constant, for one schema (default: from the part or the file)
  --import-from <module>   Where the source imports the builder from (default: the installed package)
  --out <file>             Write to this file, whole or not at all
  --check                  Write nothing, and exit with 1 if the --out file is out of date

${READING} (default: intended)

Example: shapewright import openapi.yaml --operations --out src/api.ts
`,
  diff: `Usage: shapewright diff <before> <after> [options]

Prints each edit that a client feels, with its cause and a value that shows it, and exits with 1 if one breaks.
The two versions are APIs (OpenAPI or Swagger files, or modules that export one) or lone schemas.

  --role <role>           For lone schemas: request if clients send such values, response if they receive them
  --undeclared-keys any   Do not assume that a sender sends only the keys that it declares
  --fail-on <level>       What exits with 1: breaking (default); unknown, also a change that may break;
                          or notice, also an edit that no validator refuses, such as a renamed parameter
  --strict                The same as --fail-on unknown
  --accept <file>         Leave out the causes in this file: one a line, with # comments
  --json                  Print the verdict, the changes and the notices as JSON

${DOCUMENTS}

Example: shapewright diff openapi.json src/api.ts --fail-on notice --accept accepted.txt
`,
  sample: `Usage: shapewright sample <schema> [options]

Prints values of a schema as JSON Lines.

  --kind <kind>     typical: the schema's examples and default, then made-up values (default)
                    full: every optional key, with values that a person would believe
                    edge: valid and awkward, such as each bound, null and text that is not Latin
                    invalid: one mistake each, and together they break each constraint
  --count <count>   How many (default: 1, and for edge and invalid all that there are)
  --seed <seed>     Any text; one seed always gives the same values (default: 0)

${READING} (default: literal)

Example: shapewright sample src/schemas.ts#User --count 100 > users.jsonl
`,
};
