import type { Vector } from '../../../mesh/grid.ts';
import { plus } from '../../../mesh/vectors.ts';
import { unitLabel } from '../../../problem/units.ts';
import { button, div, element, onDrag, setText } from '../../../ui/dom.ts';
import { ARROWS } from '../../../ui/editor/keys.ts';
import type { App } from '../../../ui/state/app.ts';
import { Signal, watchAll } from '../../../ui/state/signal.ts';
import { Kinematics, poseWeights } from '../kinematics.ts';
import { lissajous } from '../tracking/curves.ts';
import { ALL_ON } from '../tracking/rig.ts';
import { inputSlider, switchBoard } from './knobs.ts';
import { Pad } from './pad.ts';
import { Pursuit, SLOW_MOTION } from './pursuit.ts';

export { default as styles } from './desk.css?inline';

/** By their swings in x to each one in y. */
const FIGURES = ['Circle', 'Lissajous 2:1', 'Lissajous 3:1'];

/** In strokes. */
const KEY_STEP = 0.1;

/** Keys that follow one another within this time trace one curve. */
const KEY_MILLISECONDS = 600;

const INVITATION = 'Draw a curve in the workspace, or choose one.';
const STUCK = 'This design moves its output along one line only, so it can follow no curve.';

/** Moves a mechanism by its two inputs: by hand, or by a controller that follows a curve. The run goes on untouched. */
export function createDesk({ playground, display }: App): HTMLElement {
  const { snapshot, inSight } = playground.engine;
  /** Each as a share of its stroke. */
  const inputs = new Signal<Vector>([0, 0]);
  inputs.watch((shares) => display.blend.set(poseWeights(shares)));
  const pad = new Pad();
  const verdict = element('p', { class: 'hint verdict' });
  const on = { ...ALL_ON };
  let kinematics: Kinematics | undefined;
  /** Unset while the inputs are set by hand. */
  let pursuit: Pursuit | undefined;
  let ticking = false;

  const sliders = [0, 1].map((k) =>
    inputSlider(`Actuator ${k + 1}`, (share) => {
      pursuit = undefined;
      inputs.set(inputs.value.with(k, share));
    }),
  );

  function show(): void {
    if (!kinematics) return;
    const { stroke, steerable } = kinematics;
    const shares = inputs.value;
    const unit = unitLabel(playground.problem.value, 'length');
    sliders.forEach((slider, k) => slider.show(shares[k], stroke, unit));
    pad.show(pursuit?.traces ?? { output: kinematics.at(shares), trail: [], wanted: [] });
    const error =
      pursuit &&
      `Error ${(100 * pursuit.error).toFixed(2)} % of the stroke, ${SLOW_MOTION} times slowed.`;
    setText(verdict, steerable ? (error ?? INVITATION) : STUCK);
    // A screen reader hears the error once, at the curve's end.
    verdict.ariaBusy = String(pursuit?.moving ?? false);
  }

  function tick(last: number): void {
    requestAnimationFrame(() => {
      const now = performance.now();
      if (!display.view.desk || !inSight.value || !kinematics?.steerable) pursuit?.stop();
      ticking = pursuit?.moving ?? false;
      if (!ticking || !pursuit || !kinematics) return;
      pursuit.advance(Math.min(now - last, 200) / 1000, kinematics, on);
      inputs.set(pursuit.tracker.inputs);
      tick(now);
    });
  }

  /** Hands the inputs to the controller. */
  function pursue(order: (pursuit: Pursuit, kinematics: Kinematics) => void): void {
    if (!display.view.desk || !kinematics?.steerable) return;
    order((pursuit ??= new Pursuit()), kinematics);
    if (!ticking) tick(performance.now());
    ticking = true;
  }
  const trace = (point: (from: Vector) => Vector): void =>
    pursue((each, linkage) => each.trace(linkage.at(linkage.inputsFor(point(each.target)))));
  const letGo = (): void => pursuit?.letGo();

  onDrag(pad.root, (event) => trace(() => pad.pointAt(event)));
  pad.root.addEventListener('lostpointercapture', letGo);
  let keyTimer: number | undefined;
  pad.root.addEventListener('keydown', (event) => {
    const step = ARROWS[event.key];
    if (!step) return;
    event.preventDefault();
    trace((from) => plus(from, [step[0], -step[1]], KEY_STEP));
    clearTimeout(keyTimer);
    keyTimer = window.setTimeout(letGo, KEY_MILLISECONDS);
  });

  playground.scene.watch(() => (pursuit = undefined));
  watchAll([snapshot, display.replayed], () => {
    const table = display.shown?.fields.reach;
    if (!table) return;
    kinematics = new Kinematics(table);
    pad.showWorkspace(kinematics, unitLabel(playground.problem.value, 'length'));
    show();
  });
  inputs.watch(show);

  const figures = FIGURES.map((name, k) =>
    button({}, () => pursue((each, { columns }) => each.follow(lissajous(k + 1, columns))), name),
  );
  const switches = switchBoard(on, () => pursuit && pursue((each) => each.again()));
  verdict.ariaLive = 'polite';
  return element(
    'section',
    { class: 'desk', 'aria-label': 'Drive' },
    pad.root,
    div(
      'desk-controls',
      div('actuators', ...sliders.map(({ root }) => root)),
      div('row figures', ...figures),
      verdict,
      switches,
    ),
  );
}
