import { createServer } from 'node:http';

/** Serves the app under test from a sub-folder of a second loopback address, until it is closed. */
export async function hostUnder(folder: string, appUrl: string) {
  const server = createServer(async (request, response) => {
    if (!request.url.startsWith(folder)) return response.writeHead(404).end();
    const file = await fetch(appUrl + request.url.slice(folder.length));
    response.writeHead(file.status, {
      'content-type': file.headers.get('content-type') ?? 'text/plain',
      'cache-control': 'no-store',
    });
    response.end(Buffer.from(await file.arrayBuffer()));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}${folder}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
