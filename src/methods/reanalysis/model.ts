import { planeLoading } from '../../density/large/loading.ts';
import type { LargeModel } from '../../density/large/physics.ts';
import { SOLID_NEWTON } from '../../fem/solve/load-stepping.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { tableOf } from '../../mesh/field.ts';
import { crushable, finiteStrain } from '../../physics/finite-strain.ts';
import { gridSolid, gridTable } from '../../problem/large-deformation.ts';
import { simoCiarlet } from './law.ts';
import { Reanalysis } from './reanalysis.ts';
import type { ReanalysisProblem } from './schema.ts';

export function reanalysisModel(problem: ReanalysisProblem, workspace: Workspace): LargeModel {
  const { domain, material } = problem;
  const loading = planeLoading(problem);
  const law = crushable(simoCiarlet(material));
  const kernel = finiteStrain([gridTable(domain)], domain.thickness, law);
  const terms = [{ kernel, scales: new Float64Array(loading.passive.length) }];
  const solid = gridSolid(problem, loading.fixed, loading.springs, terms);
  const body = new Reanalysis(workspace, solid, problem.reanalysis);
  const rows: number[][] = [];
  return {
    loading,
    solid,
    analysis: {
      body,
      settings: { ...SOLID_NEWTON, tolerance: problem.reanalysis.newtonTolerance },
    },
    leastDesign: 1e-3,
    advance: () => body.nextDesign(),
    describe(frame) {
      const { counts, work } = body;
      // Newton's method would factor for each of these.
      const solved = counts.newtonSteps + work.adjoints;
      rows.push([frame.iteration, solved, counts.assemblies, counts.factorizations]);
      const saved = Math.max(0, 1 - counts.factorizations / solved) || 0;
      return {
        ...frame,
        metrics: { ...frame.metrics, ...counts, ...work, saved },
        fields: { ...frame.fields, profile: () => tableOf(rows) },
      };
    },
  };
}
