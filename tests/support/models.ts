import { designSpace } from '../../src/density/design-space.ts';
import { settingsOf } from '../../src/density/settings.ts';

/** A function that returns a value and its gradient, as an operation. */
export const asOperation = (find) => (input) => {
  const { value, gradient } = find(input);
  return { value, pullback: (weight) => gradient.map((derivative) => weight * derivative) };
};

/** From the density to a physics' own objective. At a penalty of 1 the density is the stiffness. */
export const objectiveOf = (physics, penalty = 3) =>
  asOperation((density) => physics.solve(density, penalty).objectives()[0]);

export const constraintOf = (physics, index, penalty = 3) =>
  asOperation((density) => physics.solve(density, penalty).constraints()[index]);

export const spaceOf = (problem, model) =>
  designSpace(settingsOf(problem, model.settings).settings, model);

/** From the design variables to the density. */
export const mapOf = (problem, model, beta?) => spaceOf(problem, model).map({ beta }, 'nominal');
