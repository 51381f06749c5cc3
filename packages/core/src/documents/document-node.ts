import type { DocumentNode } from '../model/node.js';
import { documentConstraints } from './document-constraints.js';
import { outlineOfSubschema } from './document-outline.js';
import { countsMatches, DocumentWriter } from './emit-document.js';
import type { OutsideDocument } from './outside-document.js';

export function documentNode(document: OutsideDocument): DocumentNode {
  return {
    kind: 'document',
    takesFiles: document.takesFiles,
    constraints: () => documentConstraints(document),
    outline: (withFields) => outlineOfSubschema(document.root, document, withFields),
    emit: (definitions, draft, isLenient) => {
      // To leave out only the count would, under `not` or `oneOf`, refuse values that are valid.
      if (isLenient && draft === 'draft-07' && [...document.places.keys()].some(countsMatches)) return {};
      return new DocumentWriter(document, definitions, draft).use(document.root);
    },
  };
}
