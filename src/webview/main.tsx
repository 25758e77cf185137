import { render } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { Host, type Send } from './host';
import { Panel, type Look } from './panel';
import type { Insight, PanelState, ToPanel } from './protocol';

declare function acquireVsCodeApi(): {
  postMessage: Send;
  getState(): Look | undefined;
  setState(look: Look): void;
};

const editor = acquireVsCodeApi();
const send: Send = (message) => editor.postMessage(message);

function App() {
  const [state, setState] = useState<PanelState>();
  const [insight, setInsight] = useState<Insight>({ isPending: true });
  const [answers, setAnswers] = useState<ReadonlyMap<string, string>>(new Map());
  const [look, setLook] = useState<Look>(editor.getState() ?? { tab: 'plan', iterations: 6 });

  useLayoutEffect(() => {
    window.addEventListener('message', ({ data }: MessageEvent<ToPanel>) => {
      if (data.type === 'state') {
        setState(data.state);
        setAnswers(new Map());
      } else if (data.type === 'insight') setInsight(data.insight);
      else if (data.type === 'why-not') setAnswers((known) => new Map(known).set(data.id, data.summary));
      else if (data.type === 'show') setLook((old) => ({ ...old, tab: data.tab }));
    });
    send({ type: 'ready' });
  }, []);
  useEffect(() => {
    editor.setState(look);
    send({ type: 'look', ...look });
  }, [look]);

  return (
    <Host.Provider value={send}>
      {state && <Panel {...{ state, insight, answers, look, setLook, send }} />}
    </Host.Provider>
  );
}

render(<App />, document.body);
