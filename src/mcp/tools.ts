import * as v from 'valibot';

const text = (description: string) => v.optional(v.pipe(v.string(), v.description(description)));

const texts = (description: string) => v.optional(v.pipe(v.array(v.string()), v.description(description)));

const COMMON = {
  dir: text("The folder of one SAD, from the server's folder. Needed only where there are several."),
  docs: text(
    'Where nothing is declared, the file or folder to take for the document. Default: the likeliest.',
  ),
  rest: text('To get what was cut from an answer, repeat the call with a "rest" from its "cut" list.'),
};

const PLANNING = {
  budget: v.optional(
    v.pipe(
      v.number(),
      v.minValue(0),
      v.maxValue(1e12),
      v.description("The effort to plan, in the document's unit, as a rule hours. Default: its own budget."),
    ),
  ),
  want: texts(
    'Ids from the plan\'s "offered" list, to plan those absent chapters too. Only if the user asks.',
  ),
};

const SINCE = 'A branch or commit. The change is all work since its merge base with HEAD, committed or not.';

const argumentsOf = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.strictObject(
    { ...entries, ...COMMON },
    `There is no such argument. Use ${Object.keys({ ...entries, ...COMMON }).join(', ')}`,
  );

export const INSTRUCTIONS =
  "SAD Planner reads this repository's software architecture document (SAD), and says what in it is wrong or missing. Its tools only read: edit the pages yourself. To improve the document, call brief, do the first one, and call check. After changing code, call check and affected with since. Paths of pages run from the server's folder, or from dir. Where a message names a flag such as --docs, pass the argument of that name.";

export const TOOLS = {
  plan: {
    title: 'Plan the next hours of work',
    description:
      'The work on the architecture document that gains its readers most within a budget. Do "repairs" first, which mend findings, and then "raises" in their order, which take a section to a higher level of detail. Pass an id to brief.',
    input: argumentsOf(PLANNING),
  },
  brief: {
    title: 'Say what to write',
    description:
      'What to do in one section of the architecture document, or in each piece of the plan in working order. Mend its "findings". Only if "to" is above "from", also write the "points" whose "present" is false, check those where it is null, and leave those where it is true.',
    input: argumentsOf({
      id: text(
        "A section's id. Default: all the work of the plan, which is the accepted one while that is open.",
      ),
      to: v.optional(
        v.pipe(
          v.union([v.string(), v.number()]),
          v.description(
            "With id, the level to reach, by name or number. Default: the plan's, else the next.",
          ),
        ),
      ),
      ...PLANNING,
    }),
  },
  check: {
    title: 'Check the document against the code',
    description:
      'Dead paths and names, modules that no section names, and holes such as TODO notes, each with its file and line. "ok" only says that there is no error: read "findings". "checked" says what was looked at. It cannot tell whether prose is true.',
    input: argumentsOf({
      since: text(`${SINCE} Only its findings are given: HEAD gives those of your edits.`),
    }),
  },
  affected: {
    title: 'List the sections that describe some code',
    description:
      'The sections of the architecture document that name some paths, or a folder that holds one. Reread them when that code changes. Give since or paths.',
    input: argumentsOf({ since: text(SINCE), paths: texts("Files or folders, from the code's root.") }),
  },
};

export type ToolName = keyof typeof TOOLS;
export type ArgumentsOf<Name extends ToolName> = v.InferOutput<(typeof TOOLS)[Name]['input']>;

/** Each tool's JSON. They are handed to the server, so that its bundle holds the protocol and nothing else. */
export type ToolAnswers = {
  readonly [Name in ToolName]: (
    args: ArgumentsOf<Name>,
    signal: AbortSignal,
  ) => Promise<Record<string, unknown>>;
};
