import { once } from 'node:events';
import { createServer } from 'node:http';

/** A second origin for course pages. `host` gives the address of one. */
export async function serveCourse() {
  const pages = [];
  const server = createServer((request, response) => {
    response.setHeader('content-type', 'text/html; charset=utf-8');
    response.end(pages[Number(request.url.slice(1))] ?? '');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    host: (html) => `http://127.0.0.1:${server.address().port}/${pages.push(html) - 1}`,
    stop: () => void server.close(),
  };
}
