import type { Finding } from '../model/sad';
import type { Commit } from '../repository/history/commit-log';

export const goneIn = (commit: Commit | undefined): Pick<Finding, 'gone'> =>
  commit?.id ? { gone: { commit: commit.id, date: commit.date } } : {};

/** " in 0a1b2c3, on 2025-03-02". */
export const whenItWent = ({ gone }: Finding): string =>
  gone ? ` in ${gone.commit.slice(0, 7)}, on ${gone.date}` : '';
