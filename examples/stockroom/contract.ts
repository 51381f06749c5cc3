import { createStockroomApi } from './api.js';
import { Store } from './store.js';

/** The API for `shapewright export` and `shapewright diff`, which read its document and send it no request. */
export const api = createStockroomApi(new Store(0), 'unused');
