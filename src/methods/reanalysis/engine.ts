import { byLargeDensity } from '../../density/large/method.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { reanalysisModel } from './model.ts';
import type { ReanalysisProblem } from './schema.ts';

export const engine: Engine<ReanalysisProblem> = {
  checks,
  ...byLargeDensity<ReanalysisProblem>(reanalysisModel),
};
