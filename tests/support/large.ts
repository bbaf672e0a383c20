import { largePhysics } from '../../src/density/large/physics.ts';
import { Workspace } from '../../src/linalg/workspace.ts';

/** A method's model and physics for a problem. */
export function physicsOf(modelOf, problem) {
  const workspace = Workspace.acquire();
  const model = modelOf(problem, workspace);
  return { model, physics: largePhysics(problem, workspace, model) };
}
