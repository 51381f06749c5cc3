import { GrowingBuffer } from './chunks.js';

it('keeps chunks of one byte in one buffer of at most twice their size, and changes none of them', () => {
  const sent = Buffer.from(Array.from({ length: 5000 }, (_, index) => index % 251));
  const source = Buffer.from(sent);
  const body = new GrowingBuffer();
  for (let at = sent.length; at > 0; at--) body.append(source.subarray(at - 1, at));
  expect(source).toEqual(sent);
  expect(body.bytes).toEqual(sent.reverse());
  expect(body.bytes.buffer.byteLength).toBeLessThanOrEqual(2 * sent.length);
});
