import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, it, onTestFinished } from 'vitest';
import { startServer } from '../../src-main/server/server';
import { scratch } from '../scratch';

async function served({ withModel = true, token = undefined } = {}) {
  const root = scratch();
  const [folder, model] = [join(root, 'app'), join(root, 'ram å.json')];
  mkdirSync(folder);
  writeFileSync(join(folder, 'index.html'), 'the app');
  writeFileSync(join(root, 'other.txt'), 'another file');
  writeFileSync(model, 'first');
  const { url, close } = await startServer({ folder, model: withModel ? model : undefined, port: 0, token });
  onTestFinished(close);
  // fetch would tidy the path, and set Host and Origin itself.
  const send = (path, options = {}, body?) =>
    new Promise<{ status; headers; body }>((resolve, reject) => {
      request(url, { path, ...options }, async (response) =>
        resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
      )
        .on('error', reject)
        .end(body);
    });
  const { headers: read } = await send('/model');
  const own = { origin: new URL(url).origin, 'if-match': read.etag ?? '*', 'x-file-key': read['x-file-key'] ?? '' };
  const save = (body, headers = {}) => send('/model', { method: 'PUT', headers: { ...own, ...headers } }, body);
  return { url, model, send, save };
}

it('serves the app and the model on loopback', async () => {
  const { url, send } = await served();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await send('/?x')).toMatchObject({
    body: 'the app',
    headers: { 'content-security-policy': expect.stringContaining("default-src 'self'") },
  });
  expect(await send('/model')).toMatchObject({ body: 'first', headers: { 'x-file-name': 'ram%20%C3%A5.json' } });
});

it('serves no other file', async () => {
  const { send } = await served();
  for (const path of [
    '/../other.txt',
    '/%2e%2e/other.txt',
    '/..%2fother.txt',
    '/..\\other.txt',
    '/model/../other.txt',
    '/%',
    '//',
  ]) {
    expect((await send(path)).status, path).toBe(404);
  }
});

it('answers to no other host name', async () => {
  const { send } = await served();
  expect((await send('/model', { headers: { host: 'localhost.example' } })).status).toBe(403);
  expect((await send('/model', { headers: { host: 'localhost:8000' } })).status).toBe(200);
});

it('saves for the app alone', async () => {
  const { model, save } = await served();
  expect((await save('foreign', { origin: 'http://site.example' })).status).toBe(403);
  expect((await save('of another file', { 'x-file-key': 'served:0', 'if-match': '*' })).status).toBe(409);
  expect(readFileSync(model, 'utf8')).toBe('first');
  expect((await save('second')).status).toBe(204);
  expect(readFileSync(model, 'utf8')).toBe('second');
});

it('lets only one of two windows save over the same version, unless told to overwrite', async () => {
  const { model, save } = await served();
  const replies = await Promise.all([save('one'), save('two')]);
  expect(replies.map(({ status }) => status).sort()).toEqual([204, 412]);
  await save('three', { 'if-match': '*' });
  expect(readFileSync(model, 'utf8')).toBe('three');
});

it('has nothing to read or write without a model', async () => {
  const { send, save } = await served({ withModel: false });
  expect([(await send('/model')).status, (await save('x')).status]).toEqual([204, 405]);
});

it('neither gives out nor saves the model without its secret', async () => {
  const { url, model, send, save } = await served({ token: 'secret' });
  expect(url).toMatch(/\/#token=secret$/);
  const authorization = 'Bearer secret';
  const { body, headers } = await send('/model', { headers: { authorization } });
  expect([body, headers['set-cookie']]).toEqual(['first', undefined]);
  const key = { 'x-file-key': headers['x-file-key'] };
  for (const wrong of [{}, { authorization: 'Bearer ' }, { authorization: 'Bearer secreT' }]) {
    const read = await send('/model', { headers: wrong });
    expect([read.status, read.headers.etag, read.body]).toEqual([403, undefined, expect.stringContaining('secret')]);
    expect((await save('foreign', { ...key, ...wrong })).status).toBe(403);
  }
  expect(readFileSync(model, 'utf8')).toBe('first');
  await save('second', { ...key, authorization });
  expect(readFileSync(model, 'utf8')).toBe('second');
});
