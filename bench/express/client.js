// Node's HTTP client costs about as much as the server, and would hide a difference. This one writes ready bytes.
import { connect } from 'node:net';

const CONNECTIONS = 16;
const PATIENCE_MS = 10_000;

export function encodeRequest(value) {
  const body = JSON.stringify(value);
  const head = [
    'POST /orders HTTP/1.1',
    'Host: 127.0.0.1',
    'Content-Type: application/json',
    `Content-Length: ${Buffer.byteLength(body)}`,
  ];
  return Buffer.from(`${head.join('\r\n')}\r\n\r\n${body}`);
}

function isWhole(response) {
  const headLength = response.indexOf('\r\n\r\n') + 4;
  const length = /^content-length: (\d+)/im.exec(response)?.[1];
  return headLength >= 4 && response.length >= headLength + Number(length);
}

function converse(port, nextRequest, status) {
  return new Promise((resolve, reject) => {
    const socket = connect({ port, host: '127.0.0.1', noDelay: true, timeout: PATIENCE_MS });
    let response = '';
    function send() {
      const request = nextRequest();
      response = '';
      if (request) return socket.write(request);
      socket.destroy();
      return resolve();
    }
    socket.setEncoding('latin1');
    socket.on('connect', send).on('error', reject);
    socket.on('timeout', () => socket.destroy(new Error('The server did not answer')));
    socket.on('end', () => socket.destroy(new Error('The server closed the connection')));
    socket.on('data', (chunk) => {
      response += chunk;
      if (!isWhole(response)) return;
      if (response.startsWith(`HTTP/1.1 ${status} `)) send();
      else socket.destroy(new Error(`Expected ${status}, got ${response}`));
    });
  });
}

/** Sends `count` requests, or as many as fit in `milliseconds`. Every answer must have the status. */
export async function requestsPerSecond({ port, requests, status, count, milliseconds }) {
  const start = performance.now();
  let sent = 0;
  const next = () =>
    sent < count && performance.now() - start < milliseconds ? requests[sent++ % requests.length] : undefined;
  await Promise.all(Array.from({ length: CONNECTIONS }, () => converse(port, next, status)));
  return (sent * 1000) / (performance.now() - start);
}
