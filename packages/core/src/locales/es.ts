import type { Locale } from '../issues/issue.js';
import { count, listValues, typeLister } from '../issues/phrases.js';

const types = /* @__PURE__ */ typeLister(
  {
    string: 'una cadena de texto',
    number: 'un número',
    integer: 'un número entero',
    boolean: 'un booleano',
    null: 'null',
    array: 'una lista',
    object: 'un objeto',
    date: 'una fecha',
    bigint: 'un bigint',
    file: 'un archivo',
  },
  ' o ',
);

/** Spanish. The translation is model-written. */
export const es: Required<Locale> = {
  required: 'es obligatorio',
  type: ({ params }) => `debe ser ${types(params.expected)}`,
  const: ({ params }) => `debe ser ${listValues(params.allowed)}`,
  enum: ({ params }) => `debe ser uno de estos valores: ${listValues(params.allowed)}`,
  minimum: ({ params }) =>
    params.date ? `no puede ser anterior a ${params.limit}` : `debe ser como mínimo ${params.limit}`,
  maximum: ({ params }) =>
    params.date ? `no puede ser posterior a ${params.limit}` : `debe ser como máximo ${params.limit}`,
  exclusiveMinimum: ({ params }) => `debe ser mayor que ${params.limit}`,
  exclusiveMaximum: ({ params }) => `debe ser menor que ${params.limit}`,
  multipleOf: ({ params }) => `debe ser múltiplo de ${params.multipleOf}`,
  minLength: ({ params }) => `debe tener al menos ${count(params.limit, 'carácter', 'caracteres')}`,
  maxLength: ({ params }) => `debe tener como máximo ${count(params.limit, 'carácter', 'caracteres')}`,
  pattern: ({ params }) => {
    if (params.startsWith !== undefined) return `debe empezar por ${listValues([params.startsWith])}`;
    if (params.endsWith !== undefined) return `debe terminar en ${listValues([params.endsWith])}`;
    return `debe coincidir con el patrón ${params.pattern}`;
  },
  format: ({ params }) => `debe tener el formato ${params.format}`,
  minItems: ({ params }) => `debe tener al menos ${count(params.limit, 'elemento', 'elementos')}`,
  maxItems: ({ params }) => `debe tener como máximo ${count(params.limit, 'elemento', 'elementos')}`,
  uniqueItems: 'no puede tener elementos repetidos',
  contains: ({ params: { min, max } }) => {
    if (min === undefined) return 'debe contener un elemento que coincida';
    return max === undefined
      ? `debe contener al menos ${min} elementos que coincidan`
      : `debe contener de ${min} a ${max} elementos que coincidan`;
  },
  minProperties: ({ params }) => `debe tener al menos ${count(params.limit, 'clave', 'claves')}`,
  maxProperties: ({ params }) => `debe tener como máximo ${count(params.limit, 'clave', 'claves')}`,
  additionalProperties: 'no es una clave conocida',
  propertyNames: 'no es una clave válida',
  dependencies: ({ params }) => `es obligatorio cuando se indica ${params.other}`,
  anyOf: ({ params }) =>
    params.expected
      ? `debe ser ${types(params.expected)}`
      : 'debe coincidir con una de las formas permitidas',
  oneOf: ({ params }) => {
    if (params.expected) return `debe ser ${types(params.expected)}`;
    return params.ambiguous
      ? 'debe coincidir con una sola de las formas permitidas'
      : 'debe coincidir con una de las formas permitidas';
  },
  not: 'no está permitido',
  maxDepth: ({ params }) =>
    `está anidado a demasiada profundidad (el límite es ${count(params.limit, 'nivel', 'niveles')})`,
  maxWork: 'es demasiado costoso de comprobar',
  equalFields: ({ params }) => `debe ser igual a ${params.other}`,
  distinctFields: ({ params }) => `debe ser distinto de ${params.other}`,
  custom: 'no es válido',
  maxSize: ({ params }) => `debe ocupar como máximo ${count(params.limit, 'byte', 'bytes')}`,
  fileType: ({ params }) => `debe ser un archivo de uno de estos tipos: ${params.allowed.join(', ')}`,
};
