import { render } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { Host, type Send } from './host';
import { keepFocus } from './keep-focus';
import { Panel } from './panel';
import type { PanelState } from './panel-state';
import type { Insight, Look, ToPanel } from './protocol';
import { Receiver } from './transfer';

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
        setState(receiver.stateAfter(data));
        if (!data.kept.includes('plan')) setAnswers(new Map());
      }
    });
    send({ type: 'ready' });
  }, []);
  useEffect(() => {
    editor.setState(look);
    send({ type: 'look', ...look });
  }, [look]);

  return (
    <Host.Provider value={send}>
      {state && <Panel {...{ state, insight, answers, look, setLook }} />}
    </Host.Provider>
  );
}

keepFocus();
render(<App />, document.body);
