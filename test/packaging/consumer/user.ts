import { defineSchema } from 'shapewright';

export const User = defineSchema().integer('age', { minimum: 0 });
