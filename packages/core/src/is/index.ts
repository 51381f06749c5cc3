export { createChecks } from './create-checks.js';
export type { ChecksOptions } from './custom-types.js';
export { describeTypes } from './describe-types.js';
export type { DescribeOptions, TypeTree } from './describe-types.js';
export type { Assert, Checks, Is, Label, Warn } from './variant-types.js';
export type { PredicateName } from './guarded-types.js';
export type { Checked } from './narrowing.js';
export { assert, is, warn } from './standard-checks.js';
export { groupByType, typeOf, typesOf } from './type-of.js';
export type { TypeGroups, TypeName } from './type-of.js';

// These appear in inferred types, so a project that emits declarations has to be able to name them.
export type { Subject } from './variant-types.js';
export type { GuardedTypes, TypedArray } from './guarded-types.js';
export type { GuardList, ItemCheck, ItemType, NameList, NarrowedByList } from './name-list.js';
export type { Narrowed, Refined, Rejected, Splits, Within } from './narrowing.js';
