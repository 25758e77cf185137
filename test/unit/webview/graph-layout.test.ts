import assert from 'node:assert/strict';
import fc from 'fast-check';
import { generateSad, SHAPES } from '../../../bench/generate';
import { drawingsOf, NODE } from '../../../src/webview/graph/layout';
import { property } from '../../support/property';

const drawings = fc
  .tuple(
    fc.integer({ min: 1, max: 14 }),
    fc.constantFrom(...Object.keys(SHAPES)),
    fc.nat(1000),
    fc.constantFrom(280, 550, 5000),
  )
  .map(([size, shape, seed, width]) => drawingsOf(generateSad(size, shape, seed).sections)(width));

/** Whether the box that two points span reaches into a node. Each bend of an edge stays inside such a box. */
const reaches = (a, b, node) =>
  [
    ['x', NODE.width / 2],
    ['y', NODE.height / 2],
  ].every(
    ([axis, half]) =>
      Math.max(a[axis], b[axis]) > node[axis] - half + 0.01 &&
      Math.min(a[axis], b[axis]) < node[axis] + half - 0.01,
  );

describe('The dependency graph', () => {
  property('runs no edge under a node', 40, drawings, ({ nodes, edges }) => {
    for (const { from, to, points } of edges) {
      const crossed = nodes.filter((node) => points.slice(1).some((end, i) => reaches(points[i], end, node)));
      assert.deepEqual(crossed, [], `${from} → ${to}`);
    }
  });

  property('keeps nodes apart, and everything inside its frame', 20, drawings, (drawing) => {
    const { nodes, edges, left, top, width, height } = drawing;
    const areApart = (a, b) => Math.abs(a.x - b.x) >= NODE.width || Math.abs(a.y - b.y) >= NODE.height;
    assert.ok(nodes.every((node, i) => nodes.slice(0, i).every((other) => areApart(node, other))));
    for (const { x, y } of [...nodes, ...edges.flatMap(({ points }) => points)])
      assert.ok(x >= left && x <= left + width && y >= top && y <= top + height, `${x}, ${y}`);
  });
});
