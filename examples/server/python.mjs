// Runs a server that is written in Python.
import { spawn, spawnSync } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

/** The first Python that has the modules. Debian's packages are seen only by the system's own. */
export function findPython(modules) {
  const candidates = process.env.PYTHON ? [process.env.PYTHON] : ['python3', '/usr/bin/python3', 'python'];
  const check = `import sys, importlib.util as u; sys.exit(not all(map(u.find_spec, sys.argv[1:])))`;
  const python = candidates.find((candidate) => spawnSync(candidate, ['-c', check, ...modules]).status === 0);
  if (!python) throw new Error(`No Python with ${modules.join(' and ')} was found. Install them, or set PYTHON.`);
  return python;
}

/**
 * The script reads `input` as one line of JSON, and prints its address once it listens. It ends when its standard
 * input does, so it never outlives this process.
 */
export async function startPython(script, { modules, env, input, onExit }) {
  const child = spawn(findPython(modules), ['-B', '-u', fileURLToPath(script)], {
    env: { ...process.env, ...env },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const exited = new Promise((resolve) => child.once('exit', resolve)).then(onExit);
  // A script that fails early reads nothing, and has printed its own error.
  child.stdin.on('error', () => {}).write(`${JSON.stringify(input)}\n`);
  for await (const url of createInterface({ input: child.stdout })) {
    return {
      url,
      async close() {
        child.stdin.end();
        await exited;
      },
    };
  }
  throw new Error(`${fileURLToPath(script)} did not start.`);
}
