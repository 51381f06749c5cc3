/* eslint-disable @typescript-eslint/no-explicit-any -- a module that is written in the test has no types */
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Folder } from '../../../json-schema/test/command.js';
import { compileErrors, runModule } from '../../../json-schema/test/generated-source.js';
import { collectWarnings } from '../../test/warnings.js';
import { createApi } from '../index.js';

const folder = new Folder();
collectWarnings();

const { resolve } = createRequire(join(__dirname, '../../../json-schema/package.json'));
const examples = dirname(resolve('@readme/oas-examples/package.json'));

test.each(['2.0', '3.0', '3.1'])(
  "the operations of ReadMe's examples in %s compile, and are served",
  async (version) => {
    const home = join(examples, version, 'json');
    const sources: string[] = [];
    let served = 0;
    for (const name of readdirSync(home).filter((each) => each.endsWith('.json'))) {
      const { code, stdout } = await folder.run(['import', join(home, name), '--operations']);
      expect({ name, code }).toEqual({ name, code: 0 });
      sources.push(stdout);
      const { apiOptions, ...others }: Record<string, any> = runModule(stdout);
      const operations = Object.values(others).filter((each) => each.spec);
      const api: any = createApi(apiOptions);
      for (const { method, path, spec } of operations) api[method](path, spec, () => undefined);
      const documented = Object.values<object>(api.openapi().paths).flatMap(Object.keys);
      expect({ name, count: documented.length }).toEqual({ name, count: operations.length });
      served += operations.length;
    }
    expect(served).toBeGreaterThan(30);
    expect(compileErrors(sources)).toEqual([]);
  },
);
