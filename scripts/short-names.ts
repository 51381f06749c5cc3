/**
 * Properties of the interpreter and of a call's state, which the builds for browsers shorten: a user's minifier
 * cannot know that it may. None is public, is named by a string, or is read by another package.
 */
const NAMES = `
  absorb also areIn bareCheck begin changed checker codes conversion copyAlone core culprit defaultFor demand explainer explains
  failed failures fallsBack finish fits fixed hasDefault hasOwnLimit host inspect isEmpty isField isInherited isPlainlyValid
  isPrepared isPresent isWrapped judge listsKeys makePreparer memory needs noMore note ofField openJudge openness parseBy passes preparer
  prints probe purpose recall recursion refusal refuseOpaque returned room settings shared shortWays stagesToParse stops
  syncFunction takeNote testFor tooDeep traits verdicts waits walk warmUp whenAbsent withdraw wrappers`
  .trim()
  .split(/\s+/);

/** Options for esbuild. Files are transformed one by one, so each is given the same names. */
export const shortNames = {
  mangleProps: new RegExp(`^(${NAMES.join('|')})$`),
  mangleCache: Object.fromEntries(NAMES.map((name, index) => [name, `$${index.toString(36)}`])),
};
