import { isContainer } from '@shapewright/core/internal';
import { CallChain, type Code } from './code.js';
import type { Constants } from './constants.js';
import { layOut } from './layout.js';
import { docComment, LINE_WIDTH, literal } from './literals.js';
import { BUILDERS } from './rehearse.js';
import { TypeWriter } from './type-source.js';

export interface ModuleOptions {
  /** The module that the builder is imported from. */
  readonly from: string;
  /** Gives each exported schema a type under its own name, and its description as a comment. */
  readonly withTypes?: boolean | undefined;
}

function headsIn(code: Code): string[] {
  if (code instanceof CallChain) return [code.head, ...code.calls.flatMap(({ args }) => headsIn(args))];
  return isContainer(code) ? Object.values(code).flatMap(headsIn) : [];
}

/** Gathers the statements of a module, and what they need to import. */
export class ModuleWriter {
  readonly #statements: string[] = [];
  readonly #heads = new Set<string>();
  readonly #typeImports = new Set<string>();
  #written = 0;

  constructor(private readonly options: ModuleOptions) {}

  /** `start` is all that comes before the `=`, and `after` all that follows the value. */
  add(start: string, code: Code, { comment = '', after = ';' } = {}): void {
    for (const head of headsIn(code)) this.#heads.add(head);
    const before = `${start} = `;
    this.#statements.push(`${comment}${before}${layOut(code, { before, after })}${after}`);
  }

  /** Writes the constants that were declared since the last call. */
  addConstants(constants: Constants): void {
    const { withTypes = false } = this.options;
    const types = new TypeWriter(constants, withTypes);
    // The root may itself be called `Schema`.
    const annotation = constants.declared.at(-1)?.name === 'Schema' ? 'SchemaOf' : 'Schema';

    for (const constant of constants.declared.slice(this.#written)) {
      const { name, code, isExported, recipe } = constant;
      const prefix = isExported ? 'export ' : '';
      const { title, description = title, deprecated } = recipe.options;
      const comment = withTypes ? docComment([description], deprecated) : '';
      if (constants.isRecursive(constant)) {
        this.#typeImports.add(annotation === 'Schema' ? 'type Schema' : `type Schema as ${annotation}`);
        this.#statements.push(comment + prefix + types.declare(constant));
        this.add(`${prefix}const ${name}: ${annotation}<${name}>`, code);
        continue;
      }
      this.add(`${prefix}const ${name}`, code, { comment });
      if (withTypes && isExported)
        this.#statements.push(`${this.#statements.pop()}\n${types.infer(constant)}`);
    }
    this.#written = constants.declared.length;
    if (types.usesPure) this.#typeImports.add('type Pure');
  }

  toString(): string {
    return `${[...this.#import(), ...this.#statements].join('\n\n')}\n`;
  }

  #import(): string[] {
    const names = [
      ...Object.keys(BUILDERS).filter((name) => this.#heads.has(name)),
      ...[...this.#typeImports].sort(),
    ];
    if (names.length === 0) return [];
    const from = literal(this.options.from);
    const line = `import { ${names.join(', ')} } from ${from};`;
    if (names.length === 1 || line.length <= LINE_WIDTH) return [line];
    return [`import {\n${names.map((name) => `  ${name},\n`).join('')}} from ${from};`];
  }
}
