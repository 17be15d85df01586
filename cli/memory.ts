import { setFlagsFromString } from "node:v8";

/** On a large machine V8 would let the heap grow to four times what is in use, and its helper threads would take the other cores from the database. */
export function spareMemoryAndCores(): void {
  setFlagsFromString("--heap-growing-percent=35");
  setFlagsFromString("--no-parallel-scavenge");
  // Optimising Prisma's WebAssembly takes 40 MB that is never given back, for a few percent on its pages.
  setFlagsFromString("--no-wasm-tier-up");
  setFlagsFromString("--no-wasm-dynamic-tiering");
  // While the cache answers, it would throw the compiled pages away, and they would be slow again.
  setFlagsFromString("--no-flush-bytecode");
}
