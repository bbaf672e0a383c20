// The element's events, and its methods by postMessage for pages that cannot reach the element itself.
import { messageOf } from '../../core/errors.ts';
import { isRecord } from '../../core/paths.ts';
import { suggest } from '../../core/suggest.ts';
import { optimizes } from '../../methods/registry.ts';
import { phaseOf } from '../dock/transport.ts';
import type { Playground } from '../state/playground.ts';

export const PREFIX = 'topoplay:';

/** Each is given the message that names it, and returns the value of the reply. */
export type Commands = Record<string, (message: Record<string, unknown>) => unknown>;

/** What other players send, which may reach this window too. */
const NO_COMMANDS = ['reply', 'ready', 'change', 'frame', 'done', 'error'];

/** The page around an element that fills a frame. */
export function outerPage(host: HTMLElement): Window | undefined {
  return host.hasAttribute('standalone') && parent !== window ? parent : undefined;
}

/** Obeys its own page and the one that frames it, and no other. */
export function listenToMessages(host: HTMLElement, commands: Commands, signal: AbortSignal): void {
  async function obey({ data, source }: MessageEvent<unknown>): Promise<void> {
    if (!source || (source !== window && source !== outerPage(host)) || !isRecord(data)) return;
    const { type, id, target = host.id } = data;
    const name = typeof type === 'string' && type.startsWith(PREFIX) && type.slice(PREFIX.length);
    if (name === false || NO_COMMANDS.includes(name) || target !== host.id) return;
    const reply = (outcome: object): void =>
      source.postMessage({ type: `${PREFIX}reply`, id, target, ...outcome }, '*');
    try {
      if (!Object.hasOwn(commands, name))
        throw new Error(`There is no command "${name}". ${suggest(name, Object.keys(commands))}`);
      reply({ value: await commands[name](data) });
    } catch (error) {
      reply({ error: messageOf(error) });
    }
  }
  addEventListener('message', (event) => void obey(event), { signal });
}

export type Emit = (name: 'ready' | 'change' | 'frame' | 'done' | 'error', detail: object) => void;

/** Tells a course page what the run does. Details are copies, which it may keep or change. */
export function announceRun(playground: Playground, emit: Emit): void {
  const { engine } = playground;
  const opening = playground.problem.value;
  let announced = { revision: 0, iteration: 0, ended: false };

  playground.problem.watch(
    (problem) => problem !== opening && emit('change', { problem: structuredClone(problem) }),
  );
  engine.snapshot.watch((snapshot) => {
    if (snapshot?.revision !== engine.revision.value) return;
    const { revision, iteration, objectives, metrics, state, fault } = snapshot;
    const earlier = announced.revision === revision ? announced : undefined;
    const ended = phaseOf(playground) === 'ended';
    announced = { revision, iteration, ended };
    const objective = optimizes(playground.problem.value) ? objectives.at(-1) : undefined;
    const detail = { iteration, objective: objective ?? null, metrics: { ...metrics } };
    if (!fault && iteration > 0 && iteration !== earlier?.iteration) emit('frame', detail);
    if (!ended || earlier?.ended) return;
    if (fault) emit('error', { message: fault.message });
    else emit('done', { ...detail, status: state });
  });
}
