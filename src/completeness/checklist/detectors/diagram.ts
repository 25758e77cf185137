import { verdict, type Detector } from './detector';

const DIAGRAM_FILE =
  /\.(png|svg|jpe?g|pdf|drawio|puml|plantuml|mmd|dsl|excalidraw)([?#]|$)|miro\.com|lucid|diagrams\.net|figma\.com|structurizr/i;
/** More than the lines that open and close a diagram. */
const HAS_CONTENT =
  /^(?!\s{0,40}(@(start|end)\w*|(graph|flowchart)( \w\w)?;?|\w+Diagram|C4\w+|%%.*|to-?do.*)?\s{0,40}$)./im;
const SCREENSHOT = /screen[ _-]?(shot|cast)|mock-?up|photo|\.gif\b/i;

/** A diagram in the page, drawn in text or shown as a picture. A link to one may be it. */
export const diagram: Detector = ({ labelledBlocks }) => {
  const diagrams = labelledBlocks.flatMap(({ block }) => (block.kind === 'diagram' ? block : []));
  const isDrawn = diagrams.some(({ source, caption = '' }) =>
    source ? HAS_CONTENT.test(source.text) : !SCREENSHOT.test(caption),
  );
  const isNear = labelledBlocks.some(
    ({ block }) =>
      ('links' in block && block.links.some((link) => DIAGRAM_FILE.test(link))) ||
      (block.kind === 'code' && /[-=]>|[→↓▼]/.test(block.source?.text ?? '')),
  );
  return verdict(isDrawn, diagrams.length > 0 || isNear);
};
