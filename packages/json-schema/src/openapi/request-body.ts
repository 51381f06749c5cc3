import type { AnySchema } from '@shapewright/core';
import {
  essenceOf,
  filesIn,
  FORM_TYPE,
  MULTIPART_TYPE,
  usualBodyTypes,
  type Shape,
} from '@shapewright/core/internal/http';
import type { Encoding, MediaType, RequestBody } from './document.js';
import type { OpenApiRoute } from './options.js';
import type { VariantWriter } from './route-schemas.js';
import { encodingOf } from './styles.js';

function fieldEncoding(shape: Shape, place: 'form' | 'multipart'): Encoding {
  const files = filesIn(shape);
  if (files.length === 0) return encodingOf(shape, place);
  const types = files.every(({ types }) => types) ? files.flatMap(({ types = [] }) => types) : [];
  return types.length > 0 ? { contentType: [...new Set(types)].join(', ') } : {};
}

/** Left to themselves, clients join a form's array with commas, and each has its own way with an object. */
function formEncodings(shape: Shape, type: string): Pick<MediaType, 'encoding'> {
  if (type !== FORM_TYPE && type !== MULTIPART_TYPE) return {};
  const encodings = [...shape.names]
    .map((key) => [key, fieldEncoding(shape.field(key), type === FORM_TYPE ? 'form' : 'multipart')] as const)
    .filter(([, encoding]) => Object.keys(encoding).length > 0);
  return encodings.length > 0 ? { encoding: Object.fromEntries(encodings) } : {};
}

export function describeBody(body: AnySchema, route: OpenApiRoute, writer: VariantWriter): RequestBody {
  const shape = writer.shape(body);
  const { bodyDescription: description, bodyTypes = usualBodyTypes(shape) } = route;
  const content = bodyTypes.map((type): [string, MediaType] => [
    type,
    { schema: writer.write(body), ...formEncodings(shape, essenceOf(type)) },
  ]);
  return {
    ...(description !== undefined && { description }),
    required: writer.isRequired(body),
    content: Object.fromEntries(content),
  };
}
