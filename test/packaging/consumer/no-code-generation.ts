import { defineSchema, SchemaError, validate } from 'shapewright';
import { is } from 'shapewright/is';
import { exportSchema } from 'shapewright/json-schema';

const User = defineSchema().string('name').integer('age', { default: 0 });

function refusal(): unknown {
  try {
    return validate({}, User);
  } catch (error) {
    return error instanceof SchemaError ? error.message : error;
  }
}

console.log(
  JSON.stringify({
    required: [User.toJSONSchema().required, exportSchema(User, { target: 'openapi-3.0' }).required],
    is: [is.asyncFunction(async () => {}), is.uint(-1)],
    refusal: refusal(),
  }),
);
