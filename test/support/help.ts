/** The flags that a command's help lists, each short form and each choice by itself: `-o`, `--to`, `--to att`. */
export function flagsInHelp(help) {
  return help
    .split(/^Options:\n/m)[1]
    .split("\n\n")[0]
    .split(/^ {2}(?=-)/m)
    .flatMap((row) => {
      const names = /^(-\w, )?--[\w-]+/.exec(row)?.[0].split(", ") ?? [];
      const choices = /choices:((?:\s+"[^"]*",?)+)/.exec(row)?.[1].match(/[^",\s]+/g) ?? [];
      return [...names, ...choices.map((choice) => `${names.at(-1)} ${choice}`)];
    });
}
