import { defineSchema, findIssues, parse, validate } from 'shapewright';
import { is } from 'shapewright/is';
import { exportSchema } from 'shapewright/json-schema';

const User = defineSchema().string('name').integer('age', { default: 0 });

console.log(
  JSON.stringify({
    required: [User.toJSONSchema().required, exportSchema(User, { target: 'openapi-3.0' }).required],
    is: [is.asyncFunction(async () => {}), is.uint(-1)],
    verdicts: [validate({ name: 'a' }, User), validate({}, User)],
    issues: findIssues({}, User).map(({ code }) => code),
    parsed: parse({ name: 'a', age: '7', more: 1 }, User, { coerce: true }),
  }),
);
