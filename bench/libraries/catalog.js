/**
 * Each library has a module of its name in this folder, which exports a function for each workload that
 * defines its schema, and `guard`, `parser` and `reporter`, which turn a schema into a function of a value.
 * `copies` says that its parser returns a copy without unknown keys; `types`, that it has a type cost of its own.
 */
export const libraries = {
  shapewright: { title: 'Shapewright', packages: ['shapewright'], copies: true, types: true },
  ajv: { title: 'Ajv', packages: ['ajv', 'ajv-formats'] },
  'ajv-stock': { title: 'Ajv, stock', packages: ['ajv', 'ajv-formats'] },
  zod: { title: 'Zod', packages: ['zod'], copies: true, types: true },
  'zod-compiled': { title: 'Zod, compiled', packages: ['zod'], copies: true },
  typebox: { title: 'TypeBox', packages: ['typebox'], types: true },
  arktype: { title: 'ArkType', packages: ['arktype'], types: true },
  valibot: { title: 'Valibot', packages: ['valibot'], copies: true, types: true },
};
