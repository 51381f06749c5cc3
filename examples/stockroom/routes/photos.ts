import { defineSchema, field } from 'shapewright';
import type { Api } from 'shapewright/express';
import { Created, Failure, ItemId, User } from '../schemas.js';
import type { SignedIn } from '../signed-in.js';
import type { Store } from '../store.js';

const types = ['image/png', 'image/jpeg'];

const NewPhoto = defineSchema()
  .file('image', { maxSize: 200_000, types })
  .string('caption', { trim: true, maxLength: 200, optional: true });

const Photo = defineSchema()
  .string('name')
  .integer('size')
  .string('caption', { optional: true })
  .object('addedBy', User)
  .named('Photo');

export function addPhotoRoutes(api: Api, store: Store, signedIn: SignedIn): void {
  const photo = api.group('/items/:id/photo', {
    tags: ['Photos'],
    params: ItemId,
    bodyLimit: '256kb',
    responses: { 404: Failure },
  });

  photo.post(
    '/',
    {
      operationId: 'addPhoto',
      summary: 'Upload a photo',
      middleware: [signedIn],
      body: NewPhoto,
      responses: { 201: { schema: Photo, headers: Created } },
    },
    (req, res) => {
      const row = store.get(req.params.id);
      if (!row) return res.status(404).json({ message: 'There is no such item' });
      const { image, caption } = req.body;
      row.photo = image;
      return res
        .status(201)
        .location(`${req.baseUrl}/items/${row.id}/photo`)
        .json({ name: image.name, size: image.size, caption, addedBy: res.locals.user });
    },
  );

  photo.get(
    '/',
    {
      operationId: 'getPhoto',
      summary: 'Download a photo',
      responses: { 200: field.file({ types }) },
    },
    (req, res) => {
      const image = store.get(req.params.id)?.photo;
      if (!image) return res.status(404).json({ message: 'There is no such photo' });
      // The type is the uploader's word, so a browser must not guess another from the bytes.
      return res.set('X-Content-Type-Options', 'nosniff').send(image);
    },
  );
}
