import { diffCommand } from './commands/diff-command.js';
import { exportCommand } from './commands/export-command.js';
import { importCommand } from './commands/import-command.js';
import { inferCommand } from './commands/infer-command.js';
import { sampleCommand } from './commands/sample-command.js';
import { validateCommand } from './commands/validate-command.js';
import { causesOf, fail } from './failure.js';
import { HELP } from './help.js';
import { EXIT, type ExitCode, type CommandHost } from './host.js';
import { Terminal } from './terminal.js';

const COMMANDS = {
  export: exportCommand,
  validate: validateCommand,
  infer: inferCommand,
  import: importCommand,
  diff: diffCommand,
  sample: sampleCommand,
};

function isCommand(name: string | undefined): name is keyof typeof COMMANDS {
  return name !== undefined && Object.hasOwn(COMMANDS, name);
}

async function dispatch(args: readonly string[], host: CommandHost, terminal: Terminal): Promise<ExitCode> {
  const [name, ...rest] = args;
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (name === 'help' || options.includes('--help') || options.includes('-h')) {
    await terminal.print(HELP[options.find(isCommand) ?? 'main']);
  } else if (options.includes('--version') || name === '-v') {
    await terminal.print(`${host.version}\n`);
  } else if (isCommand(name)) {
    return COMMANDS[name](rest, host, terminal);
  } else {
    const start = name === undefined ? 'no command was given' : `${JSON.stringify(name)} is not a command`;
    fail(`${start}; use export, validate, infer, import, diff or sample, or see shapewright --help`);
  }
  return EXIT.valid;
}

/** Runs the command and gives its exit code. It never rejects, and all output has been taken when it ends. */
export async function run(args: readonly string[], host: CommandHost): Promise<ExitCode> {
  const terminal = new Terminal(host);
  try {
    return await dispatch(args, host, terminal);
  } catch (error) {
    for (const cause of causesOf(error)) await terminal.note(cause);
    return EXIT.failed;
  }
}
