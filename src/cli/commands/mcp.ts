import { resolve } from 'node:path';
import { Command } from 'commander';
import { answersFor } from '../../mcp/answers';
import { thread, folderToOpen } from '../open';
import { withHistory, withSad } from '../options';

export const mcpCommand = withHistory(
  withSad(new Command('mcp').description('serve plan, brief, check and affected to an assistant, over MCP')),
).action(async (dir: string | undefined, { history }: { history?: boolean }) => {
  const root = resolve((await folderToOpen(dir)) ?? '.');
  const { serve } = await import('../../mcp/server');
  serve(answersFor(root, thread.solve, history));
});
