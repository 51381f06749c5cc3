import { join } from 'node:path';
import { createProgram, errorsIn, readProject } from '../../../../test/compiler.js';

const path = join(__dirname, 'file-sample.ts');
const common = `
  import { defineSchema, parse } from '@shapewright/core';
  const { photo } = parse(null, defineSchema().file('photo'));
  const size: number = photo.size;
  // @ts-expect-error it is not any
  photo.pixels;`;

test.each([
  [
    "neither the DOM's File nor Node's",
    ['es2023'],
    [],
    '// @ts-expect-error there is none\ntype Missing = File;',
  ],
  ["the DOM's File", ['es2023', 'dom'], [], 'new FormData().append("a", photo); const same: File = photo;'],
  ["Node's File", ['es2023'], ['node'], 'const same: File = photo;'],
])(
  'the types compile with %s',
  (_, libraries, types, more) => {
    const options = { ...readProject().options, lib: libraries.map((name) => `lib.${name}.d.ts`), types };
    const program = createProgram([path], options, new Map([[path, `${common}\n${more}`]]));
    expect([path, join(__dirname, 'file.ts')].flatMap((file) => errorsIn(program, file))).toEqual([]);
  },
  60_000,
);
