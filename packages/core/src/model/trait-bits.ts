// What a node, or anything under it, needs besides the check. A stage skips the parts that lack its trait.

/** A rule of the user's, or a limit that JSON Schema cannot state. */
export const rules = 1;
export const asyncRules = 2;
/** `preprocess`, `trim`, `case` or `coerce`. */
export const prepare = 4;
export const fallback = 8;
export const transform = 16;
export const asyncTransform = 32;
export const anyAsync = asyncRules | asyncTransform;
/** The copy that `parse` makes may fail: a transform refuses, or it breaks a limit that the input kept. */
export const recheck = 64;
/** A part that JSON cannot hold, and that the document therefore cannot tell from others. */
export const unrepresentable = 128;
export const oneOf = 256;
export const parsedRules = 512;
export const union = 1024;
export const defaults = 2048;
/** Another library's schema. It counts as a rule on the parsed value and as a transform too. */
export const parser = 4096;
export const lazy = 8192;
