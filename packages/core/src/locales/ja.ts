import type { Locale } from '../issues/issue.js';
import { listValues, typeLister } from '../issues/phrases.js';

const types = /* @__PURE__ */ typeLister(
  {
    string: '文字列',
    number: '数値',
    integer: '整数',
    boolean: '真偽値',
    null: 'null',
    array: '配列',
    object: 'オブジェクト',
    date: '日時',
    bigint: 'BigInt',
    file: 'ファイル',
  },
  'または',
  '、',
);

/** Japanese. The translation is model-written. */
export const ja: Required<Locale> = {
  required: '必須です',
  type: ({ params }) => `${types(params.expected)}である必要があります`,
  const: ({ params }) => `${listValues(params.allowed)}である必要があります`,
  enum: ({ params }) => `${listValues(params.allowed, '、')}のいずれかである必要があります`,
  minimum: ({ params }) => `${params.limit}${params.date ? '以降' : '以上'}である必要があります`,
  maximum: ({ params }) => `${params.limit}${params.date ? '以前' : '以下'}である必要があります`,
  exclusiveMinimum: ({ params }) => `${params.limit}より大きい必要があります`,
  exclusiveMaximum: ({ params }) => `${params.limit}未満である必要があります`,
  multipleOf: ({ params }) => `${params.multipleOf}の倍数である必要があります`,
  minLength: ({ params }) => `${params.limit}文字以上である必要があります`,
  maxLength: ({ params }) => `${params.limit}文字以下である必要があります`,
  pattern: ({ params }) => {
    if (params.startsWith !== undefined) return `${listValues([params.startsWith])}で始まる必要があります`;
    if (params.endsWith !== undefined) return `${listValues([params.endsWith])}で終わる必要があります`;
    return `パターン${params.pattern}に一致する必要があります`;
  },
  format: ({ params }) => `${params.format}形式である必要があります`,
  minItems: ({ params }) => `要素は${params.limit}個以上である必要があります`,
  maxItems: ({ params }) => `要素は${params.limit}個以下である必要があります`,
  uniqueItems: '重複する要素は使用できません',
  contains: ({ params: { min, max } }) => {
    if (min === undefined) return '条件に合う要素を含む必要があります';
    return max === undefined
      ? `条件に合う要素を${min}個以上含む必要があります`
      : `条件に合う要素を${min}個以上${max}個以下含む必要があります`;
  },
  minProperties: ({ params }) => `キーは${params.limit}個以上である必要があります`,
  maxProperties: ({ params }) => `キーは${params.limit}個以下である必要があります`,
  additionalProperties: '不明なキーです',
  propertyNames: 'キーとして使用できません',
  dependencies: ({ params }) => `${params.other}を指定する場合は必須です`,
  anyOf: ({ params }) =>
    params.expected
      ? `${types(params.expected)}である必要があります`
      : '許可された形式のいずれかに一致する必要があります',
  oneOf: ({ params }) => {
    if (params.expected) return `${types(params.expected)}である必要があります`;
    return params.ambiguous
      ? '許可された形式の1つだけに一致する必要があります'
      : '許可された形式のいずれかに一致する必要があります';
  },
  not: '許可されていません',
  maxDepth: ({ params }) => `入れ子が深すぎます（上限は${params.limit}階層）`,
  maxWork: '検証にかかる処理が多すぎます',
  equalFields: ({ params }) => `${params.other}と一致する必要があります`,
  distinctFields: ({ params }) => `${params.other}と異なる必要があります`,
  custom: '無効です',
  maxSize: ({ params }) => `${params.limit}バイト以下である必要があります`,
  fileType: ({ params }) => `次のいずれかの種類のファイルである必要があります: ${params.allowed.join('、')}`,
};
