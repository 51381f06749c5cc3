import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const esm = { ...(await import('shapewright')), ...(await import('shapewright/json-schema')) };
const cjs = { ...require('shapewright'), ...require('shapewright/json-schema') };

function thrown(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

async function cross(maker, user) {
  const Pet = maker.defineSchema().string('name').integer('age', { default: 0 }).named('Pet');
  const Owner = user.defineSchema().array('pets', Pet);
  const error = thrown(() => maker.parse({}, Pet));
  const later = await user.safeParseAsync(
    { name: 'Rex' },
    Pet.refineAsync(async () => 'is taken'),
  );
  return {
    areTwoCopies: maker.validate !== user.validate,
    verdicts: [user.validate({ name: 'Rex' }, Pet), user.validate({}, Pet)],
    nested: user.parse({ pets: [{ name: 'Rex', x: 1 }] }, Owner),
    extended: user.parse({ id: 1, name: 'Rex' }, user.defineSchema().integer('id').extend(Pet)),
    definitions: Object.keys(user.exportSchema(Owner).definitions),
    errorClass: error.constructor.name,
    knowsError: [user.isValidationError(error), error instanceof user.ValidationError],
    throwsError: thrown(() => user.parse({}, Pet)) instanceof maker.ValidationError,
    knowsSchemaError: thrown(() => maker.field.enum([])) instanceof user.SchemaError,
    waited: later.issues.map(({ message }) => message),
    sampled: maker.validate(user.sample(Pet)[0], Pet),
  };
}

console.log(JSON.stringify([await cross(esm, cjs), await cross(cjs, esm)]));
