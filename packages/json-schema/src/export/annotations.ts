const ANNOTATION = /^(title|description|default|examples|deprecated|readOnly|writeOnly|\$comment|x-.*)$/s;

/** Whether the keyword says something of a value without checking it. */
export function isAnnotation(keyword: string): boolean {
  return ANNOTATION.test(keyword);
}
