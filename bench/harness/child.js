import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const PATIENCE_MS = 120_000;

/** Starts a script that calls `answerWith`, in plain Node with no flags but `nodeFlags`. */
export function startChild(script, { args = [], nodeFlags = [] } = {}) {
  const path = fileURLToPath(script);
  const child = fork(path, args, {
    execArgv: nodeFlags,
    env: { ...process.env, NODE_OPTIONS: '', NODE_ENV: 'production' },
  });
  const ended = new Promise((resolve) => child.once('exit', (code, signal) => resolve(signal ?? code)));

  return {
    ask(question = {}) {
      let timer;
      return new Promise((resolve, reject) => {
        const fail = (cause) => reject(new Error(`${[path, ...args].join(' ')} ${cause}`));
        timer = setTimeout(() => fail(`did not answer in ${PATIENCE_MS / 1000} s`), PATIENCE_MS);
        ended.then((status) => fail(`ended with ${status}`));
        child.once('message', resolve);
        child.send(question, (error) => error && fail(error.message));
      }).finally(() => clearTimeout(timer));
    },
    stop() {
      child.kill('SIGKILL');
      return ended;
    },
  };
}

export async function askOnce(script, { question, ...options } = {}) {
  const child = startChild(script, options);
  try {
    return await child.ask(question);
  } finally {
    await child.stop();
  }
}
