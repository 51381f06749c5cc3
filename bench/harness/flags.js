import { parseArgs } from 'node:util';

function refuse(message) {
  console.error(message);
  process.exit(2);
}

/**
 * Reads the command line. Each of `lists` is a flag that picks among its names, separated by commas, and
 * means all of them when it is left out. Each of `switches`, and of `texts`, which take a value, has
 * its line of help. `mayCutWrite` says which lists `--write` can be given with.
 */
export function readFlags({ lists = {}, switches = {}, texts = {}, mayCutWrite = () => false }) {
  const usage = [
    ...Object.entries(lists).map(([flag, names]) => `  --${flag.padEnd(10)} ${names.join(',')}`),
    ...Object.entries({ ...switches, ...texts }).map(([flag, help]) => `  --${flag.padEnd(10)} ${help}`),
  ].join('\n');
  const options = Object.fromEntries([
    ...Object.keys({ ...lists, ...texts }).map((flag) => [flag, { type: 'string' }]),
    ...[...Object.keys(switches), 'help'].map((flag) => [flag, { type: 'boolean' }]),
  ]);

  let values;
  try {
    ({ values } = parseArgs({ options, args: process.argv.slice(2).filter((arg) => arg !== '--') }));
  } catch (error) {
    refuse(`${error.message}\n${usage}`);
  }
  if (values.help) {
    console.log(usage);
    process.exit();
  }

  const flags = { ...values };
  for (const [flag, names] of Object.entries(lists)) {
    const picked = values[flag]?.split(',') ?? names;
    const unknown = picked.find((name) => !names.includes(name));
    if (unknown !== undefined) refuse(`--${flag} has no "${unknown}"\n${usage}`);
    if (values.write && flag in values && !mayCutWrite(flag))
      refuse(`--write needs the whole run, so leave out --${flag}`);
    flags[flag] = names.filter((name) => picked.includes(name));
  }
  return flags;
}
