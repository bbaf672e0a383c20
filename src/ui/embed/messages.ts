// The element's methods by postMessage, for pages that cannot reach the element itself.
import { messageOf } from '../../core/errors.ts';
import { isRecord, type Changes } from '../../core/paths.ts';
import { suggest } from '../../core/suggest.ts';

export const PREFIX = 'topoplay:';

export interface Controls {
  readonly problem: unknown;
  set(values: Changes): void;
  load(problem: unknown): void;
  play(): void;
  pause(): void;
  restart(): void;
  result(): Promise<unknown>;
}

const COMMANDS: Record<string, (target: Controls, message: Record<string, unknown>) => unknown> = {
  set: (target, { values }) => target.set(values as Changes),
  load: (target, { problem }) => target.load(problem),
  play: (target) => target.play(),
  pause: (target) => target.pause(),
  restart: (target) => target.restart(),
  problem: (target) => target.problem,
  result: (target) => target.result(),
};

/** What other players send, which may reach this window too. */
const NO_COMMANDS = ['reply', 'ready', 'change', 'frame', 'done', 'error'];

/** The page around an element that fills a frame. */
export function outerPage(host: HTMLElement): Window | undefined {
  return host.hasAttribute('standalone') && parent !== window ? parent : undefined;
}

/** Obeys its own page and the one that frames it, and no other. */
export function listenToMessages(host: HTMLElement & Controls, signal: AbortSignal): void {
  async function obey({ data, source }: MessageEvent<unknown>): Promise<void> {
    if (!source || (source !== window && source !== outerPage(host)) || !isRecord(data)) return;
    const { type, id, target = host.id } = data;
    const name = typeof type === 'string' && type.startsWith(PREFIX) && type.slice(PREFIX.length);
    if (name === false || NO_COMMANDS.includes(name) || target !== host.id) return;
    const reply = (outcome: object): void =>
      source.postMessage({ type: `${PREFIX}reply`, id, target, ...outcome }, '*');
    try {
      if (!Object.hasOwn(COMMANDS, name))
        throw new Error(`There is no command "${name}". ${suggest(name, Object.keys(COMMANDS))}`);
      reply({ value: await COMMANDS[name](host, data) });
    } catch (error) {
      reply({ error: messageOf(error) });
    }
  }
  addEventListener('message', (event) => void obey(event), { signal });
}
