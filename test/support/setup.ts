// Test files share a process, since loading the library afresh for each would take a tenth of the whole run.
// So whatever a file may have changed is put back after it.
import { afterAll, vi } from "vitest";
import { removeScratchFolders } from "./command.js";

afterAll(() => {
  removeScratchFolders();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});
