#!/usr/bin/env node
// Entry point of the `rango` command. It runs before anything is installed, so it and
// scripts/prepare/ use only Node's own modules.
import { prepareOrExit } from "./prepare/prepare.mjs";

const [command, ...flags] = process.argv.slice(2);
const wantsHelp = flags.includes("--help") || flags.includes("-h");

await prepareOrExit({ site: command === "start" && !wantsHelp });
await import(new URL("../dist/main.js", import.meta.url).href);
