// Runs `npm ci` once, however many builds ask at the same time: the first takes the lock, and the rest wait for it.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const folder = dirname(fileURLToPath(import.meta.url));
const lock = join(folder, "install-lock");
const stamp = join(folder, "node_modules", ".installed");
const abandonedAfterMs = 3 * 60 * 1000;

const isInstalled = () => existsSync(stamp) && statSync(stamp).mtimeMs >= statSync(join(folder, "package-lock.json")).mtimeMs;

function tryLock() {
  try {
    mkdirSync(lock);
    return true;
  } catch (error) {
    if (error.code !== "EEXIST") throw error;
    const taken = statSync(lock, { throwIfNoEntry: false });
    if (taken && Date.now() - taken.mtimeMs > abandonedAfterMs) rmSync(lock, { recursive: true, force: true });
    return false;
  }
}

while (!tryLock()) await sleep(200);
try {
  if (!isInstalled()) {
    execSync("npm ci --include=dev --no-audit --no-fund --ignore-scripts --loglevel=error", { cwd: folder, stdio: "inherit" });
    writeFileSync(stamp, "");
  }
} finally {
  rmSync(lock, { recursive: true, force: true });
}
