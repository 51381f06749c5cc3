type Delimiter = '/' | '.' | '-' | '{' | '}' | '?' | '\\' | '~' | '@' | ',' | ';' | '=' | ':';

/** The name at the start of a text. */
type NameAt<Text, Name extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends Delimiter
    ? Name
    : NameAt<Rest, `${Name}${First}`>
  : Name;

type NamesAfter<Path, Sign extends string> = Path extends `${infer Before}${Sign}${infer Rest}`
  ? (Before extends `${string}\\` ? never : NameAt<Rest>) | NamesAfter<Rest, Sign>
  : never;

type Names<Path> = NamesAfter<Path, ':'> | NamesAfter<Path, '*'>;

type OutsideBraces<Path> = Path extends `${infer Before}{${string}}${infer After}`
  ? `${Before}${OutsideBraces<After>}`
  : Path;

type RequiredNames<Path, Name = Names<OutsideBraces<Path>>> = Name extends string
  ? Path extends `${string}:${Name}?${string}`
    ? never
    : Name
  : never;

/** The parameters of a path that has no `params` schema. */
export type PathParams<Path> = string extends Path
  ? Record<string, string>
  : { [Name in Names<Path>]: Name extends RequiredNames<Path> ? string : string | undefined };
