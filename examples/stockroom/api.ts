import { createApi, type Api } from 'shapewright/express';
import { de, es, fr, ja, tr } from 'shapewright/locales';
import { addItemRoutes } from './routes/items.js';
import { addPhotoRoutes } from './routes/photos.js';
import { addReportRoutes } from './routes/report.js';
import { signedInWith } from './signed-in.js';
import type { Store } from './store.js';

export function createStockroomApi(store: Store, token: string): Api {
  const api = createApi({
    title: 'Stockroom',
    version: '1.0.0',
    description: 'What is in stock, and where it is kept. Anyone may read; a change needs the bearer token.',
    securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
    locales: { de, es, fr, ja, tr },
    bodyLimit: '32kb',
    maxDepth: 32,
  });

  const signedIn = signedInWith(token);
  addItemRoutes(api, store, signedIn);
  addPhotoRoutes(api, store, signedIn);
  addReportRoutes(api, store);
  return api;
}
