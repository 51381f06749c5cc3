import { field, parse } from '@shapewright/core';
import { rerun, testFilesIn } from '../../test/rerun.js';

// As the builds for browsers and edge runtimes do.
jest.mock('../compile/generator.js', () => jest.requireActual('../compile/no-generator.js'));
jest.mock('../formats/stock-formats.js', () => jest.requireActual('../formats/small-formats.js'));

test('no code is generated here', () => {
  const made = jest.spyOn(globalThis, 'Function');
  expect(parse(['1'], field.array('integer'), { coerce: true })).toEqual([1]);
  expect(made).not.toHaveBeenCalled();
  made.mockRestore();
});

rerun(testFilesIn('builder', 'check', 'documents', 'issues', 'shorthand'));
