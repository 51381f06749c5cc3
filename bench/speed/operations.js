/** What is timed: which of a library's functions, on which pool. */
export const operations = {
  guard: { title: 'Guard, valid values', uses: 'guard', pool: 'valid' },
  invalid: { title: 'Guard, invalid values', uses: 'guard', pool: 'invalid' },
  parse: { title: 'Parse', uses: 'parser', pool: 'valid' },
  issues: { title: 'Issues, with their messages', uses: 'reporter', pool: 'invalid' },
};
