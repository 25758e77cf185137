import { renderToString } from 'preact-render-to-string';
import type { Sad } from '../model/sad';
import type { Curve } from '../planning/curve';
import type { Plan } from '../planning/result';
import type { Roadmap } from '../planning/roadmap';
import styles from '../webview/panel.css';
import { Stripes } from '../webview/parts/bar';
import { questionsFor } from '../webview/parts/tabs';
import { CurveView } from '../webview/views/curve-view';
import { GraphView } from '../webview/views/graph-view';
import { MatrixView } from '../webview/views/matrix-view';
import { PlanView } from '../webview/views/plan-view';
import { RoadmapView } from '../webview/views/roadmap-view';
import { Summary } from '../webview/views/summary';

/** The panel's views as one page, with no script and nothing to load. */
export function toHtml(sad: Sad, plan: Plan, curve: Curve, roadmap: Roadmap): string {
  const answers = [
    ['curve', <CurveView sad={sad} budget={plan.budget} curve={curve} />],
    ['matrix', <MatrixView sad={sad} plan={plan} />],
    ['graph', <GraphView sad={sad} plan={plan} />],
    ['roadmap', <RoadmapView sad={sad} roadmap={roadmap} />],
  ] as const;
  const page = (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Next SAD iteration</title>
        <style dangerouslySetInnerHTML={{ __html: styles }} />
      </head>
      <body>
        <main class="report">
          <Stripes />
          <header>
            <h1>Next SAD iteration</h1>
          </header>
          <Summary sad={sad} plan={plan} />
          {plan.notes.map((note) => (
            <p class="notice">{note}</p>
          ))}
          <PlanView sad={sad} plan={plan} />
          {answers.map(([tab, view]) => (
            <section>
              <h2>{questionsFor(sad)[tab]}</h2>
              {view}
            </section>
          ))}
        </main>
      </body>
    </html>
  );
  return `<!doctype html>\n${renderToString(page)}\n`;
}
