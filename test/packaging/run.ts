import { spawnSync } from 'node:child_process';
import { delimiter } from 'node:path';

interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** As a user's shell has it: without the tools and modules that pnpm puts within a script's reach. */
const env = {
  ...process.env,
  NODE_PATH: undefined,
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  NO_COLOR: '1',
  FORCE_COLOR: undefined,
};

export function attempt(cwd: string, command: string, ...args: string[]): Outcome {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    timeout: 600_000,
    maxBuffer: 2 ** 26,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** The output of a command that must succeed. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr } = attempt(cwd, command, ...args);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${status}\n${stdout}${stderr}`);
  return stdout;
}
