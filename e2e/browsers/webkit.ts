import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { vi } from 'vitest';

/** The key under which WebDriver gives an element's id. */
const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** WebKitGTK has no headless mode, so it draws on a virtual screen. */
async function startScreen() {
  const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1440x1000x24', '-nolisten', 'tcp']);
  const [printed] = await once(screen.stdout, 'data');
  return { screen, display: `:${String(printed).trim()}` };
}

/** Safari's engine, as WebKitGTK has it, driven over WebDriver. */
export async function startWebkit() {
  const { screen, display } = await startScreen();
  const port = await freePort();
  const env = { ...process.env, DISPLAY: display, WEBKIT_DISABLE_COMPOSITING_MODE: '1', NO_AT_BRIDGE: '1' };
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' });
  const stop = () => [driver, screen].forEach((child) => child.kill());

  async function call(method, route, body) {
    const response = await fetch(`http://127.0.0.1:${port}${route}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${route}: ${value.error} ${value.message}`);
    return value;
  }

  try {
    await vi.waitFor(() => call('GET', '/status'), { timeout: 30_000, interval: 100 });
    const { sessionId } = await call('POST', '/session', { capabilities: {} });
    const post = (route, body = {}) => call('POST', `/session/${sessionId}${route}`, body);
    const find = async (selector) => (await post('/element', { using: 'css selector', value: selector }))[ELEMENT];
    const type = async (selector, text) => post(`/element/${await find(selector)}/value`, { text });
    await post('/window/rect', { width: 1440, height: 960 });
    return {
      goto: (url) => post('/url', { url }),
      evaluate: (work, ...args) => post('/execute/sync', { script: `return (${work})(...arguments)`, args }),
      click: async (selector) => post(`/element/${await find(selector)}/click`),
      type,
      chooseFile: type,
      screenshot: async () => Buffer.from(await call('GET', `/session/${sessionId}/screenshot`), 'base64'),
      close: () => call('DELETE', `/session/${sessionId}`).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
