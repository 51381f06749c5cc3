import { getHeapStatistics } from 'node:v8';
import { causeOf, noteLine } from './failure.js';
import { EXIT } from './host.js';
import { run } from './run.js';

/** Runs the command as the whole of a process, which it shares with whatever a user's module does. */
export async function runProcess(process: NodeJS.Process, version: string): Promise<void> {
  const { stdout, stderr } = process;
  // What a module prints must not end up in an exported document.
  const write = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  // A failed write is told to its callback as well, where it is dealt with.
  for (const stream of [stdout, stderr]) stream.on('error', () => undefined);

  // Without this, a module that calls `process.exit(0)` or awaits for ever would pass for a valid file.
  let complaint: string | undefined = 'the module ended the process, or waits for something that never comes';
  process.on('exit', () => {
    if (complaint === undefined) return;
    stderr.write(noteLine(complaint));
    process.exitCode = EXIT.failed;
  });
  process.on('uncaughtException', (error) => {
    complaint = `the module threw in the background: ${causeOf(error)}`;
    process.exit();
  });

  const code = await run(process.argv.slice(2), {
    // Asking for standard input opens it, so only a command that reads it does.
    get stdin() {
      return process.stdin;
    },
    stdout: { write, isTTY: stdout.isTTY },
    stderr: process.env.TERM === 'dumb' ? { write: stderr.write.bind(stderr) } : stderr,
    cwd: process.cwd(),
    version,
    heapLimit: getHeapStatistics().heap_size_limit,
  });
  complaint = undefined;
  // A server or a timer that the module left running would keep the process alive.
  stderr.write('', () => process.exit(code));
}
