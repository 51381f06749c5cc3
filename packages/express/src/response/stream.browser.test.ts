import { defineSchema } from '@shapewright/core';
import compression from 'compression';
import express from 'express';
import { launchChromium } from '../../../../test/chromium.js';
import { listen } from '../../test/http.js';
import { createApi } from '../index.js';

// It runs in the page, where it collects events until the stream has been taken up again.
const LISTEN = `new Promise((resolve) => {
  const seen = [];
  const source = new EventSource('/ticks');
  source.addEventListener('tick', ({ lastEventId, data }) => {
    if (seen.push([lastEventId, JSON.parse(data)]) === 3) resolve(seen);
  });
})`;

it("Chromium's EventSource reads the events, and resumes after the last", async () => {
  const Tick = defineSchema().integer('id').string('text');
  const spec = {
    headers: defineSchema().integer('Last-Event-ID', { default: 0 }),
    responses: { 200: { contentType: 'text/event-stream', schema: Tick } },
  } as const;
  const api = createApi({ title: 'Ticks', version: '1' }).get('/ticks', spec, (req, res) => {
    const ids = [1, 2].map((step) => req.valid.headers['Last-Event-ID'] + step);
    const ticks = ids.map((id) => ({ id, text: '時\n\ndata: x', secret: 1 }));
    return res.stream(ticks, { event: () => 'tick', id: ({ id }) => `${id}` });
  });
  const origin = await listen(express().use(compression(), api.router));
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(`${origin}/openapi.json`);
    expect(await page.evaluate(LISTEN)).toEqual(
      [1, 2, 3].map((id) => [`${id}`, { id, text: '時\n\ndata: x' }]),
    );
  } finally {
    await browser.close();
  }
}, 120_000);
