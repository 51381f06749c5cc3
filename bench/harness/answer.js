/** The child's side of `startChild`. It ends with its parent; an error ends it, with the stack on stderr. */
export function answerWith(answer) {
  process.on('message', async (question) => process.send((await answer(question)) ?? {}));
  process.on('disconnect', () => process.exit());
}
