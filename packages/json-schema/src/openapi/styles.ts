import { JSON_TYPE, spellingOf, type Carrier, type Shape } from '@shapewright/core/internal/http';
import type { Encoding } from './document.js';

/** OpenAPI's words for how a field is spelt. A path and a header need none, as their lists have commas by default. */
export function encodingOf(shape: Shape, place: Carrier): Encoding {
  switch (spellingOf(shape, place)) {
    case 'text':
      return {};
    case 'repeated':
      return { style: 'form', explode: true };
    case 'separated':
      return place === 'path' || place === 'header' ? {} : { style: 'form', explode: false };
    case 'brackets':
      return { style: 'deepObject', explode: true };
    case 'json':
      return { contentType: JSON_TYPE };
  }
}
