// Sigmund's (2007) filters from image processing. `average` is a plain mean over each cell's neighbours.
import { chain, type Operation } from '../core/operation.ts';
import { pointwise } from './pointwise.ts';

/** ln(mean e^(β x)) / β: the mean at a small β, the largest neighbour at a large one, and the least at a negative one. */
function softExtreme(average: Operation, cellCount: number, beta: number): Operation {
  const raise = pointwise(cellCount, (x, value, derivative) => {
    for (let e = 0; e < cellCount; e++) derivative[e] = beta * (value[e] = Math.exp(beta * x[e]));
  });
  const lower = pointwise(cellCount, (mean, value, derivative) => {
    for (let e = 0; e < cellCount; e++) {
      value[e] = Math.log(mean[e]) / beta;
      derivative[e] = 1 / (beta * mean[e]);
    }
  });
  return chain(chain(raise, average), lower);
}

/** To open is to erode and then dilate, which removes thin members. To close is the reverse, and fills narrow gaps. */
export function morphology(
  type: 'open' | 'close',
  average: Operation,
  cellCount: number,
  beta: number,
): Operation {
  const [dilate, erode] = [beta, -beta].map((signed) => softExtreme(average, cellCount, signed));
  return type === 'open' ? chain(erode, dilate) : chain(dilate, erode);
}
