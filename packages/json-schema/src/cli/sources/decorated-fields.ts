// The few parts of Babel's plugin API that are used here. Babel comes inside jiti, without its types.

interface Field {
  decorators?: readonly unknown[] | null;
  definite?: boolean | null;
  declare?: boolean | null;
  value?: { readonly callee?: { readonly name?: string }; readonly arguments?: readonly unknown[] } | null;
}

interface Program {
  traverse(visitor: { ClassProperty(path: { readonly node: Field }): void }): void;
}

interface Babel {
  readonly template: { expression(code: string): (parts: object) => NonNullable<Field['value']> };
}

/**
 * A Babel plugin for fields with decorators, as in `@Column() name!: string`. jiti has the plugin for decorators, but
 * not the one for class fields that it relies on. So it gives each such field a value that throws, and then refuses
 * that value beside a `!`.
 */
export function decoratedFields({ template }: Babel): object {
  const ownValue = template.expression('DESCRIPTOR?.initializer?.call(this)');
  const dropMarks = ({ node }: { node: Field }): void => {
    if (node.decorators?.length) node.definite = node.declare = null;
  };
  const restoreValue = ({ node }: { node: Field }): void => {
    if (node.value?.callee?.name?.includes('initializerWarningHelper'))
      node.value = ownValue({ DESCRIPTOR: node.value.arguments?.[0] });
  };
  return {
    visitor: {
      Program: {
        enter: (program: Program) => program.traverse({ ClassProperty: dropMarks }),
        exit: (program: Program) => program.traverse({ ClassProperty: restoreValue }),
      },
    },
  };
}
