import { useLayoutEffect, useRef, useState } from 'preact/hooks';

const WIDTH_IN_REPORT = 860;

/** The width of an element, so that a chart is drawn at its real size and its text stays legible. */
export function useWidth() {
  const ref = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(WIDTH_IN_REPORT);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.max(280, entry.contentRect.width)));
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  return { ref, width };
}
