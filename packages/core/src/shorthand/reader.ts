import { recursiveNode, unionNode } from '../builder/combined-nodes.js';
import { isSchema, isStandardSchema, nodeOf } from '../builder/node-of.js';
import { isRegExp } from '../builder/patterns.js';
import { customNode, instanceNode, stringNode } from '../builder/scalars.js';
import { Site } from '../builder/site.js';
import type { Node } from '../model/node.js';
import { unknownName } from '../values/near-name.js';
import { isPlainObject, type Entries } from '../values/objects.js';
import { formatPath, type Path } from '../values/path.js';
import { listOf, nameOfConstructor, typeNames } from './type-names.js';

const MAX_DEPTH = 256;

/** A class has a prototype that cannot be replaced or, if it is written as a plain function, a capital and a prototype. */
function isClass(definition: (value: unknown) => unknown): boolean {
  const prototype = Object.getOwnPropertyDescriptor(definition, 'prototype');
  if (prototype === undefined) return false;
  return (
    prototype.writable !== true ||
    /^[A-Z]/.test(definition.name) ||
    Reflect.ownKeys(prototype.value as object).length > 1
  );
}

/** Reads shorthand definitions into nodes, with the named types of one `createShape`. */
export class ShapeReader {
  readonly #built = new Map<string, Node>();
  /** The names being read, each with whether it has been met again inside itself. */
  readonly #open = new Map<string, boolean>();

  constructor(private readonly names: Entries) {}

  read(definition: unknown, path: Path): Node {
    const site: Site = new Site(path.length === 0 ? 'shape()' : `Field ${formatPath(path)}`);
    if (path.length > MAX_DEPTH)
      site.refuse('the definition contains itself; give it a name with createShape');
    if (typeof definition === 'string') return this.#text(site, definition);
    // An ArkType schema is a function, and must not be taken for a predicate: its errors are truthy.
    if (isSchema(definition) || isStandardSchema(definition))
      return nodeOf(site, definition, 'the definition');
    if (isRegExp(definition)) return stringNode(site, { pattern: definition });
    if (typeof definition === 'function') {
      const builtIn = typeNames().get(nameOfConstructor(definition) ?? '');
      if (builtIn) return builtIn(site);
      return (isClass(definition as () => unknown) ? instanceNode : customNode)(site, definition);
    }
    if (Array.isArray(definition)) {
      if (definition.length !== 1)
        site.refuse(
          'an array has one item, the definition of its items; see field.enum for choices and field.tuple for positions',
        );
      return listOf(this.read(definition[0], [...path, 0]));
    }
    if (!isPlainObject(definition)) {
      site.refuse(
        'a definition is a type name, a class, a RegExp, a one-item array, a map, a predicate or a schema',
      );
    }
    const fields = Object.entries(definition).map(([key, part]) =>
      Object.freeze({ key, node: this.read(part, [...path, key]) }),
    );
    return Object.freeze({ kind: 'object', fields: Object.freeze(fields), limits: {} });
  }

  named(name: string): Node {
    const built = this.#built.get(name);
    if (built) return built;
    if (this.#open.has(name)) {
      this.#open.set(name, true);
      return recursiveNode(() => this.named(name));
    }
    this.#open.set(name, false);
    const inner = this.read(this.names[name], [name]);
    // A type that contains itself needs a definition in the document, and has a better name than a made-up one.
    const node = this.#open.get(name) ? Object.freeze({ kind: 'named', inner, name } as const) : inner;
    this.#open.delete(name);
    this.#built.set(name, node);
    return node;
  }

  #text(site: Site, text: string): Node {
    const body = text.trim().replace(/\?$/, '');
    const all = [...new Set(body.split('|').map((member) => member.trim()))];
    const rest = all.length > 1 ? all.filter((member) => member !== 'null' && member !== 'undefined') : all;
    const members = (rest.length > 0 ? rest : ['null']).map((member) => this.#member(site, member));

    let node = members.length > 1 ? unionNode('anyOf', members) : (members[0] as Node);
    if (all.length > 1 && rest.length > 0 && all.includes('null'))
      node = { kind: 'nullable', inner: Object.freeze(node) };
    if (body !== text.trim() || all.includes('undefined'))
      node = { kind: 'presence', inner: Object.freeze(node), presence: 'optional' };
    return Object.freeze(node);
  }

  #member(site: Site, member: string): Node {
    if (member.endsWith('[]')) return listOf(this.#member(site, member.slice(0, -2)));
    if (Object.hasOwn(this.names, member)) return this.named(member);
    const make = typeNames().get(member);
    if (make) return make(site);
    const advice = /[()?]/.test(member) ? "; ? goes last, and an array of a union is written ['a|b']" : '';
    return site.refuse(
      unknownName('type name', member, [...Object.keys(this.names), ...typeNames().keys()]) + advice,
    );
  }
}
