import { defineSchema, field, type AnySchema } from '@shapewright/core';

function makeTree(leaf: 'string' | 'number' = 'string') {
  const Branch: AnySchema = defineSchema()
    .array(
      'all',
      field.lazy(() => Branch),
    )
    .field('leaf', field[leaf]());
  const Tree: AnySchema = defineSchema()
    .field('branch', Branch)
    .field('next', field.lazy(() => Tree).optional());
  return { Tree, Forest: field.array(Tree).named('Forest') };
}

const namesIn = (schema: AnySchema) => Object.keys(schema.toJSONSchema().definitions ?? {});

test('a named schema that a factory made twice is one definition, with its unnamed recursive parts', () => {
  const [a, b] = [makeTree(), makeTree()];
  expect(namesIn(defineSchema().field('a', a.Forest).field('b', b.Forest))).toEqual([
    'Forest',
    'Schema',
    'Schema2',
  ]);
  expect(namesIn(defineSchema().field('a', a.Forest).field('b', b.Forest).field('c', b.Tree))).toContain(
    'Forest',
  );
});

test('two that differ only deep in an unnamed part are refused by the name that they were given', () => {
  const Both = defineSchema().field('a', makeTree().Forest).field('b', makeTree('number').Forest);
  expect(() => Both.toJSONSchema()).toThrow('Two different schemas are named "Forest"');
});
