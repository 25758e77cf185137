import type { Ecosystem } from './ecosystem';

const COMMENT = /^[ \t]*\/\/.*|\/\*[^]*?(\*\/|$(?![^]))/gm;
const INCLUDE = /\binclude\b[\s(]{1,40}((?:["'][^"'\n]{1,200}["'][\s,]{0,80})+)/g;
const FOLDER =
  /project\(["']:?([^"'\n]{1,200})["']\)\.projectDir ?= ?[^"'\n]{0,40}["'](?:\$\{?\w+\}?\/)?([^"'\n]{1,200})["']/g;

/** The settings are a program, which is never run: only projects that it names outright are found. */
export const gradle: Ecosystem = {
  manifest: /^(settings|build)\.gradle(\.kts)?$/,
  read(text) {
    const program = text.replace(COMMENT, '');
    const folders = new Map([...program.matchAll(FOLDER)].map(([, project, folder]) => [project, folder]));
    const projects = [...program.matchAll(INCLUDE)]
      .flatMap(([, list]) => list.match(/[^"'\s,]+/g) ?? [])
      .filter((project) => !/[*$]/.test(project));
    return {
      members: projects
        .map((project) => project.replace(/^:/, ''))
        .map((project) => folders.get(project) ?? project.replaceAll(':', '/')),
    };
  },
};
