/** The `File` of the DOM's types or of Node's. A program with neither gets what the two have in common. */
export type WebFile = typeof globalThis extends { File: { prototype: infer File } }
  ? File
  : {
      readonly name: string;
      readonly size: number;
      readonly type: string;
      readonly lastModified: number;
      arrayBuffer(): Promise<ArrayBuffer>;
      text(): Promise<string>;
    };
