type Delimiter = '/' | '.' | '-' | '{' | '}' | '?' | '\\' | '~' | '@' | ',' | ';' | '=' | ':';

/** The text before the first delimiter, read a character at a time. */
type UpToDelimiter<Text, Name extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends Delimiter
    ? Name
    : UpToDelimiter<Rest, `${Name}${First}`>
  : Name;

type WithDelimiter = `${string}${Delimiter}${string}`;

/** The name at the start of a text. Most fill their segment, and need not be read by character. */
type NameAt<Text> = Text extends `${infer Segment}/${string}`
  ? NameAt<Segment>
  : Text extends WithDelimiter
    ? UpToDelimiter<Text>
    : Text;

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
