import { expect, test } from "vitest";
import { workspace } from "../support/commands.js";

// None of the files exists: the call is refused before any is read.
test.each([
  ["fst-run greek --language el", "--language is only for --numbers"],
  ["fst-run greek --lexicon-format tsv", "--lexicon-format is only for"],
  ["fst-run greek --format text --separator +", "--separator is only for --format phones or lexicon"],
  ["fst-run greek --format lexicon --word-separator +", "--word-separator is only for --format phones"],
  ["fst-run greek --end-line END", "--end-line is only for --format lexicon"],
  ["fst-run greek --symbols a --symbols b", "would ignore a"],
  ["rulec eval greek l --min-gain 3", "--min-gain is only for --method induce"],
  ["rulec eval l --method exact --min-gain 3", "--min-gain is only for --method induce"],
  ["rulec eval l --method joint --base b", "--base is only for --method induce or exact"],
  ["rulec eval l --method induce --order 3", "--order is only for --method joint or phrase"],
  ["rulec induce l -o r --base a --base b", "--base takes one file"],
  ["rulec train l -o m --reordering 2", "--reordering is only for --method phrase"],
  ["rulec convert l --to tsv --language el", "--language is only for --to pls"],
  ["rulec dict v --model greek --kind auto --expert e", "--expert is only for --kind union"],
  ["rulec dict v --model greek --min-probability 0.5", "--min-probability is only for --review"],
  ["rulec export greek --to js --machine 1", "--machine is only for --to att or dot"],
])("`%s` is refused", (call, message) => {
  const { rulec, fstRun } = workspace();
  const [command, ...args] = call.split(" ");
  const stderr = expect.stringContaining(message);
  expect((command === "rulec" ? rulec : fstRun)(args)).toMatchObject({ status: 2, stdout: "", stderr });
});

test("a flag that another implies counts as used, and a later value overrides an earlier one", () => {
  const args = ["greek", "--separator", "-", "--separator", "+"];
  expect(workspace().fstRun(args, "φως")).toMatchObject({ status: 0, stdout: "f+o+s" });
});
