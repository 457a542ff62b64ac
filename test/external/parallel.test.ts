import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { FST_RUN, GREEK, workspace } from "../support/commands.js";

test("under GNU parallel the output is that of one process", () => {
  const input = Array.from({ length: 60_000 }, (_, line) => `${line} Της μάνας,  τον πατέρα… OK\r\n\n`).join("");
  const flags = ["--pipe", "--keep-order", "--quote", "--block", "300k", "--will-cite"];
  const output = execFileSync("parallel", [...flags, process.execPath, FST_RUN, GREEK], {
    input,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  expect(output.split("\n")).toHaveLength(120_001);
  expect(output === workspace().fstRun([GREEK], input).stdout).toBe(true);
});
