import type { Locale } from '../issues/issue.js';
import { listValues, typeLister } from '../issues/phrases.js';

const types = /* @__PURE__ */ typeLister(
  {
    string: 'metin',
    number: 'sayı',
    integer: 'tam sayı',
    boolean: 'mantıksal değer',
    null: 'null',
    array: 'dizi',
    object: 'nesne',
    date: 'tarih',
    bigint: 'bigint',
    file: 'dosya',
  },
  ' veya ',
);

/** Turkish. The translation is model-written. */
export const tr: Required<Locale> = {
  required: 'zorunludur',
  type: ({ params }) => `${types(params.expected)} olmalıdır`,
  const: ({ params }) => `${listValues(params.allowed)} olmalıdır`,
  enum: ({ params }) => `şunlardan biri olmalıdır: ${listValues(params.allowed)}`,
  minimum: ({ params }) => `${params.date ? 'en erken' : 'en az'} ${params.limit} olmalıdır`,
  maximum: ({ params }) => `${params.date ? 'en geç' : 'en fazla'} ${params.limit} olmalıdır`,
  exclusiveMinimum: ({ params }) => `${params.limit} değerinden büyük olmalıdır`,
  exclusiveMaximum: ({ params }) => `${params.limit} değerinden küçük olmalıdır`,
  multipleOf: ({ params }) => `${params.multipleOf} sayısının katı olmalıdır`,
  minLength: ({ params }) => `en az ${params.limit} karakter olmalıdır`,
  maxLength: ({ params }) => `en fazla ${params.limit} karakter olmalıdır`,
  pattern: ({ params }) => {
    if (params.startsWith !== undefined) return `${listValues([params.startsWith])} ile başlamalıdır`;
    if (params.endsWith !== undefined) return `${listValues([params.endsWith])} ile bitmelidir`;
    return `${params.pattern} kalıbına uymalıdır`;
  },
  format: ({ params }) => `${params.format} biçiminde olmalıdır`,
  minItems: ({ params }) => `en az ${params.limit} öğe içermelidir`,
  maxItems: ({ params }) => `en fazla ${params.limit} öğe içermelidir`,
  uniqueItems: 'yinelenen öğe içermemelidir',
  contains: ({ params: { min, max } }) => {
    if (min === undefined) return 'uygun bir öğe içermelidir';
    return max === undefined
      ? `en az ${min} uygun öğe içermelidir`
      : `${min} ile ${max} arasında uygun öğe içermelidir`;
  },
  minProperties: ({ params }) => `en az ${params.limit} anahtar içermelidir`,
  maxProperties: ({ params }) => `en fazla ${params.limit} anahtar içermelidir`,
  additionalProperties: 'bilinen bir anahtar değil',
  propertyNames: 'geçerli bir anahtar değil',
  dependencies: ({ params }) => `${params.other} verildiğinde zorunludur`,
  anyOf: ({ params }) =>
    params.expected ? `${types(params.expected)} olmalıdır` : 'izin verilen biçimlerden birine uymalıdır',
  oneOf: ({ params }) => {
    if (params.expected) return `${types(params.expected)} olmalıdır`;
    return params.ambiguous
      ? 'izin verilen biçimlerden yalnızca birine uymalıdır'
      : 'izin verilen biçimlerden birine uymalıdır';
  },
  not: 'kabul edilmiyor',
  maxDepth: ({ params }) => `çok derin iç içe geçmiş (sınır ${params.limit} düzey)`,
  maxWork: 'denetlenemeyecek kadar karmaşık',
  equalFields: ({ params }) => `${params.other} ile aynı olmalıdır`,
  distinctFields: ({ params }) => `${params.other} alanından farklı olmalıdır`,
  custom: 'geçerli değil',
  maxSize: ({ params }) => `en fazla ${params.limit} bayt olmalıdır`,
  fileType: ({ params }) => `şu dosya türlerinden biri olmalıdır: ${params.allowed.join(', ')}`,
};
