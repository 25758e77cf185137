import type { Block } from '../../../markup/outline';
import { isItem, isTable, verdict, type Detector } from './detector';

const LEAST_STEPS = 3;
const SEQUENCE =
  /^[ \t]{0,16}(sequenceDiagram|participant |activate |autonumber|seqdiag)|\w ?->>? ?\w{1,60} ?:/m;

const isSequence = (block: Block) =>
  block.kind === 'diagram' &&
  (block.source ? SEQUENCE.test(block.source.text) : /se[qck]uen[czt]/i.test(block.caption ?? ''));

const isStep = (block: Block) => block.kind === 'prose' && !!block.list?.isOrdered;

/** A sequence diagram, or a numbered list. Any other diagram, list or chain of arrows may be it. */
export const steps: Detector = ({ labelledBlocks, text }) => {
  const blocks = labelledBlocks.map(({ block }) => block);
  const isPossible =
    labelledBlocks.some((labelled) => isItem(labelled) || isTable(labelled)) ||
    blocks.some((block) => block.kind !== 'prose' || /->|→/.test(block.text)) ||
    /\b(step|schritt|paso|passo|etape) \d/.test(text);
  return verdict(blocks.some(isSequence) || blocks.filter(isStep).length >= LEAST_STEPS, isPossible);
};
