import { render } from 'preact';
import { useEffect, useErrorBoundary, useLayoutEffect, useState } from 'preact/hooks';
import { Host, type Send } from './host';
import { keepFocus } from './keep-focus';
import { Panel } from './panel';
import type { PanelState } from './panel-state';
import { Action } from './parts/action';
import type { Insight, Look, ToPanel } from './protocol';
import { Receiver } from './transfer';

declare function acquireVsCodeApi(): {
  postMessage: Send;
  getState(): Look | undefined;
  setState(look: Look): void;
};

const editor = acquireVsCodeApi();
const send: Send = (message) => editor.postMessage(message);

const reportFault = (error: unknown) =>
  send({ type: 'fault', stack: (error instanceof Error && error.stack) || String(error) });

const reportWidth = () => send({ type: 'width', pixels: window.innerWidth });

function App() {
  const [fault, retry] = useErrorBoundary(reportFault) as [unknown, () => void];
  const [state, setState] = useState<PanelState>();
  const [insight, setInsight] = useState<Insight>({ isPending: true });
  const [answers, setAnswers] = useState<ReadonlyMap<string, readonly string[]>>(new Map());
  const [look, setLook] = useState<Look>(editor.getState() ?? { tab: 'plan', iterations: 6 });

  useLayoutEffect(() => {
    const receiver = new Receiver();
    window.addEventListener('message', ({ data }: MessageEvent<ToPanel>) => {
      if (data.type === 'insight') setInsight(data.insight);
      else if (data.type === 'why-not') setAnswers((known) => new Map(known).set(data.id, data.sentences));
      else if (data.type === 'show') setLook((old) => ({ ...old, tab: data.tab }));
      else if (data.type === 'sections') receiver.store(data);
      else if (data.type === 'state') {
        retry();
        setState(receiver.stateAfter(data));
        if (!data.kept.includes('plan')) setAnswers(new Map());
      }
    });
    send({ type: 'ready' });
    reportWidth();
  }, []);
  useEffect(() => {
    editor.setState(look);
    send({ type: 'look', ...look });
  }, [look]);

  return (
    <Host.Provider value={send}>
      {fault ? (
        <main>
          <p class="notice error" role="alert">
            The panel could not be drawn.{' '}
            <Action look="link" message={{ type: 'plan' }}>
              Plan again
            </Action>
          </p>
        </main>
      ) : (
        state && <Panel {...{ state, insight, answers, look, setLook }} />
      )}
    </Host.Provider>
  );
}

window.addEventListener('resize', reportWidth);
window.addEventListener('error', ({ error }) => void (error && reportFault(error)));
keepFocus();
render(<App />, document.body);
