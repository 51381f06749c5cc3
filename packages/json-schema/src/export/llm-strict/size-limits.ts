import type { JSONSchema } from '@shapewright/core';
import { everySubschema } from '../subschemas.js';
import type { ValueLocation } from './location.js';

const DEEPEST = 10;
const LONG_ENUM = 250;

const lengthOf = (texts: readonly unknown[]): number => texts.map(String).join('').length;

/** Counts the objects on the way down, through references, until it comes round to one that it has passed. */
function refuseDepth(root: JSONSchema, location: ValueLocation): void {
  const deepestVisit = new Map<JSONSchema, number>();
  const open = new Set<JSONSchema>();
  const visit = (schema: JSONSchema | undefined, depth: number, here: ValueLocation): void => {
    if (schema === undefined || open.has(schema) || depth <= (deepestVisit.get(schema) ?? -1)) return;
    deepestVisit.set(schema, depth);
    if (schema.properties && depth === DEEPEST)
      here.refuse(`more than ${DEEPEST} levels of objects`, 'Flatten it');
    open.add(schema);
    visit(root.$defs?.[schema.$ref?.replace('#/$defs/', '') ?? ''], depth, here);
    for (const member of schema.anyOf ?? []) visit(member, depth, here);
    if (schema.items) visit(schema.items as JSONSchema, depth, here.at('*'));
    for (const [key, inner] of Object.entries(schema.properties ?? {})) visit(inner, depth + 1, here.at(key));
    open.delete(schema);
  };
  visit(root, 0, location);
}

/** The limits that OpenAI publishes. A document beyond them would be refused only when it is sent. */
export function refuseOversize(document: JSONSchema, location: ValueLocation): void {
  const { $defs = {} } = document;
  const schemas = [document, ...Object.values($defs)].flatMap((each) => everySubschema(each, 'draft-07'));
  const keys = schemas.flatMap(({ properties = {} }) => Object.keys(properties));
  const enums = schemas.map((schema) => schema.enum ?? []);
  const longest = Math.max(0, ...enums.filter(({ length }) => length > LONG_ENUM).map(lengthOf));
  const sizes: [what: string, size: number, most: number][] = [
    ['keys', keys.length, 5000],
    ['enum values', enums.flat().length, 1000],
    [`characters in an enum of over ${LONG_ENUM} values`, longest, 15_000],
    [
      'characters of keys, names and enum values',
      lengthOf([...keys, ...Object.keys($defs), ...enums.flat()]),
      120_000,
    ],
  ];
  for (const [what, size, most] of sizes) {
    if (size > most)
      location.refuse(`${size} ${what}, only ${most}`, 'Ask for less, or share a repeated part with named()');
  }
  refuseDepth(document, location);
}
