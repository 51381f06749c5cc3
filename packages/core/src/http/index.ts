// What a schema means in a request or a response, for the other two packages. It is not public API, and changes
// without notice.

export { dateText, dayText, isUsualDate } from '../values/date-text.js';
export { essenceOf, isInRange, rangesOf } from '../values/media-ranges.js';
export { isMarked } from './hidden-keys.js';
export {
  acceptsType,
  EVENT_STREAM_TYPE,
  filesIn,
  FORM_TYPE,
  holdsFile,
  isDownload,
  isJsonType,
  isStreamType,
  JSON_TYPE,
  MULTIPART_TYPE,
  usualBodyTypes,
  usualResponseTypes,
} from './media-types.js';
export { dropFromRequired } from './optional-keys.js';
export { checkedRequest, closedRequest, documentedRequest } from './request-schemas.js';
export { checkedResponse, documentedResponse } from './response-schemas.js';
export { rewriter } from './rewrite.js';
export { responseWriter } from './response-writer.js';
export { shapeOf, shapesUnder, type Shape } from './shape.js';
export { spellingOf, type Carrier } from './spelling.js';
