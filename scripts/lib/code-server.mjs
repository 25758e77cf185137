import { spawn } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isWindows, npm, root, run } from './run.mjs';

// The newest release that runs on Node 20. It holds VS Code 1.100, our lowest supported version.
const VERSION = '4.100.3';
const home = join(root, '.cache', `code-server-${VERSION}`);
const server = join(home, 'node_modules/code-server');
const entry = join(server, 'out/node/entry.js');

export const canRunCodeServer = !isWindows;

/** Installs a real VS Code from npm packages alone, once. */
export function installCodeServer() {
  if (!canRunCodeServer)
    throw new Error(
      'code-server does not run on Windows. Install VS Code with "code" on the PATH, or use WSL.',
    );
  const finished = join(home, 'installed');
  if (existsSync(finished)) return;
  console.error(`Installing code-server ${VERSION} into .cache (about a minute)`);
  rmSync(home, { recursive: true, force: true });
  mkdirSync(home, { recursive: true });
  const allowScripts = { argon2: true };
  writeFileSync(join(home, 'package.json'), JSON.stringify({ private: true, allowScripts }));

  const install = ['install', '--omit=dev', '--ignore-scripts', '--loglevel=error'];
  const env = { ...process.env, npm_config_build_from_source: 'true' };
  const workbench = join(server, 'lib/vscode');
  npm([...install, `code-server@${VERSION}`, '@vscode/ripgrep@1.18.0'], { cwd: home });
  npm(['rebuild', 'argon2'], { cwd: home, env });
  npm(install, { cwd: workbench });
  npm(['rebuild', '@vscode/spdlog', 'native-watchdog'], { cwd: workbench, env });
  symlinkSync('node_modules', join(workbench, 'node_modules.asar'));
  npm(install, { cwd: join(workbench, 'extensions') });

  const searchTools = join(workbench, 'node_modules/@vscode/ripgrep/bin');
  const ripgrep = `node_modules/@vscode/ripgrep-${process.platform}-${process.arch}/bin/rg`;
  mkdirSync(searchTools, { recursive: true });
  copyFileSync(join(home, ripgrep), join(searchTools, 'rg'));
  writeFileSync(finished, '');
}

/** A folder of links to some of the editor's own extensions. */
function linkBuiltIns(profile, names) {
  const folder = join(profile, 'built-in');
  mkdirSync(folder);
  for (const name of names) symlinkSync(join(server, 'lib/vscode/extensions', name), join(folder, name));
  return folder;
}

/** Starts code-server on a free loopback port, with all its state in `profile`. `builtIns` narrows its own extensions. */
export function startCodeServer({ profile, vsix, password, settings = {}, keybindings = [], builtIns }) {
  const configure = (values) =>
    writeFileSync(
      join(profile, 'data/User/settings.json'),
      JSON.stringify({ 'security.workspace.trust.enabled': false, ...values }),
    );
  const config = join(profile, 'config.yaml');
  mkdirSync(join(profile, 'data/User'), { recursive: true });
  configure(settings);
  writeFileSync(join(profile, 'data/User/keybindings.json'), JSON.stringify(keybindings));
  writeFileSync(config, password ? `auth: password\npassword: "${password}"\n` : 'auth: none\n', {
    mode: 0o600,
  });
  const env = { ...process.env, EXTENSIONS_GALLERY: '{}', NODE_OPTIONS: '' };
  const args = [entry, '--config', config, '--user-data-dir', join(profile, 'data')];
  args.push('--extensions-dir', join(profile, 'extensions'));
  if (vsix) run(process.execPath, [...args, '--install-extension', vsix], { env, stdio: 'pipe' });

  if (builtIns) args.push('--builtin-extensions-dir', linkBuiltIns(profile, builtIns));
  args.push('--bind-addr', '127.0.0.1:0', '--disable-telemetry', '--disable-update-check');
  const child = spawn(process.execPath, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const stop = () => {
    process.off('exit', stop);
    // The whole group, because extension hosts outlive their server.
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
  };
  process.on('exit', stop);

  return new Promise((resolve, reject) => {
    let output = '';
    const listen = (chunk) => {
      output += chunk;
      const address = /listening on http:\/\/(127\.0\.0\.1:\d+)/.exec(output)?.[1];
      if (address) resolve({ address, configure, stop });
    };
    child.stdout.on('data', listen);
    child.stderr.on('data', listen);
    child.on('exit', () => reject(new Error(`code-server ended before it was ready:\n${output}`)));
  });
}
