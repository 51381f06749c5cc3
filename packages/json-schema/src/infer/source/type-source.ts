import { isContainer } from '@shapewright/core/internal';
import type { Constant, Constants } from './constants.js';
import { docComment, LINE_WIDTH, literal, typeKey, widthOf } from './literals.js';
import { documentTypes, SCALAR_TYPES, type Maker, type MakerOf, type Recipe } from './recipe.js';

const constantType = (value: unknown): string => (isContainer(value) ? 'unknown' : literal(value));
const grouped = (members: string[]): string =>
  members.length > 1 ? `(${members.join(' | ')})` : members.join('');

function keyOf(key: string, { options }: Recipe): string {
  return typeKey(key) + (options.optional || 'default' in options ? '?' : '');
}

function declaration(start: string, members: string[]): string {
  const indent = `${/^ */.exec(start)?.[0]}  `;
  const union = `${members.join(' | ')};`;
  if (members.length === 1 || widthOf(`${start} ${union}`) <= LINE_WIDTH) return `${start} ${union}`;
  if (widthOf(indent + union) <= LINE_WIDTH) return `${start}\n${indent}${union}`;
  return `${start}${members.map((member) => `\n${indent}| ${member}`).join('')};`;
}

/** Writes out the types of recursive constants, which the compiler cannot infer. A type is the list of its members. */
export class TypeWriter {
  usesPure = false;

  /** With `withTypes`, each exported constant has a type under its own name, and descriptions are comments. */
  constructor(
    private readonly constants: Constants,
    private readonly withTypes: boolean,
  ) {}

  /** An interface or an alias under the constant's own name. */
  declare({ name, recipe }: Constant): string {
    const { maker, options } = recipe;
    if (maker.kind !== 'object') return declaration(`type ${name} =`, this.#value(recipe));
    const lines = maker.fields.map(([key, field]) => {
      const { description, deprecated } = field.options;
      const comment = this.withTypes ? docComment([description], deprecated, '  ') : '';
      return `${comment}${declaration(`  ${keyOf(key, field)}:`, this.#value(field))}\n`;
    });
    // The type of the other keys would have to hold for the declared ones too.
    if (maker.rest) lines.push('  [key: string]: unknown;\n');
    const body = `{\n${lines.join('')}}`;
    return options.nullable ? `type ${name} = ${body} | null;` : `interface ${name} ${body}`;
  }

  /** The type of an exported constant that the compiler can infer. */
  infer({ name }: Constant): string {
    this.usesPure = true;
    const line = `export type ${name} = Pure<typeof ${name}>;`;
    return line.length <= LINE_WIDTH ? line : `export type ${name} = Pure<\n  typeof ${name}\n>;`;
  }

  #item(recipe: Recipe): string[] {
    return this.#value(recipe, 'default' in recipe.options ? ['undefined'] : []);
  }

  #value({ maker, options }: Recipe, more: string[] = []): string[] {
    const usedPure = this.usesPure;
    const members = new Set([...this.#members(maker), ...(options.nullable ? ['null'] : []), ...more]);
    if (!members.has('unknown')) return [...members];
    // The other members are not written, so they need no import.
    this.usesPure = usedPure;
    return ['unknown'];
  }

  #members(maker: Maker): string[] {
    switch (maker.kind) {
      case 'scalar':
        // A schema may be called `File` too.
        if (maker.type === 'file') return [this.constants.names.has('File') ? 'globalThis.File' : 'File'];
        return [SCALAR_TYPES.get(maker.type) ?? 'unknown'];
      case 'const':
        return [constantType(maker.value)];
      case 'enum':
        return maker.values.map(constantType);
      case 'array':
        return [`${grouped(this.#item(maker.item))}[]`];
      case 'tuple': {
        const lastNeeded = maker.positions.findLastIndex(
          ({ options }) => !options.optional && !('default' in options),
        );
        const positions = maker.positions.map((each, index) =>
          index > lastNeeded ? `${grouped(this.#value(each))}?` : this.#item(each).join(' | '),
        );
        if (maker.rest) positions.push(`...${grouped(this.#item(maker.rest))}[]`);
        return [`[${positions.join(', ')}]`];
      }
      case 'record':
        // An alias cannot name itself in `Record<string, …>`.
        return [`{ [key: string]: ${this.#item(maker.value).join(' | ')} }`];
      case 'combination':
        if (maker.keyword !== 'allOf') return maker.members.flatMap((member) => this.#value(member));
        return [`(${maker.members.map((member) => grouped(this.#value(member))).join(' & ')})`];
      case 'document':
        return documentTypes(maker.document) ?? ['unknown'];
      case 'object': {
        const constant = this.constants.of(maker);
        return [constant ? this.#named(constant) : this.#inPlace(maker)];
      }
      case 'reference':
        return [this.#named(this.constants.of(maker) as Constant)];
    }
  }

  /** An object has no constant if it has no keys, or only a tag. */
  #inPlace({ fields }: MakerOf<'object'>): string {
    const keys = fields.map(([key, field]) => `${keyOf(key, field)}: ${this.#value(field).join(' | ')}`);
    return keys.length === 0 ? 'object' : `{ ${keys.join('; ')} }`;
  }

  #named(constant: Constant): string {
    if (this.constants.isRecursive(constant) || (this.withTypes && constant.isExported)) return constant.name;
    this.usesPure = true;
    return `Pure<typeof ${constant.name}>`;
  }
}
