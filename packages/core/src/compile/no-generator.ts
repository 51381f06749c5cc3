/** Takes the place of `generator.ts` where code must never be generated. */
export const generator = undefined;
