#!/usr/bin/env node
// The command runs on a thread of its own, so this one is free to answer Ctrl-C during synchronous work.
import { watchInterrupts } from "./interrupts.js";
import { runWatched } from "./watch.js";

const commands = new URL("rulec-commands.cjs", import.meta.url);
const argv = process.argv.slice(2);

// Help is wrapped to the terminal, whose width only this thread knows.
if (argv.length === 0 || argv[0] === "help" || ["--help", "-h"].includes(argv[argv.length - 1])) import(commands.href);
else runWatched(commands, watchInterrupts());
