import type { Sad } from '../model/sad';
import { makeCurve } from '../planning/curve';
import type { PlanOptions } from '../planning/plan';
import type { Plan } from '../planning/result';
import { makeRoadmap } from '../planning/roadmap';
import type { Solve } from '../solver/problem';
import { toCsv } from './csv';
import { toMarkdown } from './markdown';

export const EXPORT_FORMATS = ['markdown', 'csv', 'html'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

const ITERATIONS_IN_REPORT = 6;

export async function exportPlan(
  format: ExportFormat,
  sad: Sad,
  plan: Plan,
  solve: Solve,
  options: Omit<PlanOptions, 'onProgress'> = {},
): Promise<string> {
  if (format === 'markdown') return toMarkdown(sad, plan);
  if (format === 'csv') return toCsv(sad, plan);
  const { budget, solver } = plan;
  const curve = await makeCurve(sad, solve, { budget, signal: options.signal });
  const roadmap = await makeRoadmap(sad, solve, {
    ...options,
    budget,
    solver,
    iterations: ITERATIONS_IN_REPORT,
  });
  // Loaded late, so that the chart libraries cost nothing at start-up.
  const { toHtml } = await import('./html');
  return toHtml(sad, plan, curve, roadmap);
}
