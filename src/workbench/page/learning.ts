import type { Suspect } from "../../learn/audit/audit.js";
import type { Learnt, LexiconFile, Project } from "../protocol.js";
import { button, byId, type Child, counted, download, element, failure, fill, hint } from "./dom.js";
import { createLane } from "./lane.js";
import { skippedView } from "./views/score-view.js";
import { bar, type Context, heading, phones, table, wordLink } from "./views/widgets.js";

interface Surroundings {
  script: string;
  project(): Project;
  context(): Context;
  adopt(source: string): void;
}

interface Learning {
  use(lexicon?: LexiconFile): void;
  /** What has been learnt so far, for the report. */
  sections(context: Context): Child[];
}

function inducedView({ rules, words, contextSizes, skipped, addsStage }: Learnt, context: Context): Child[] {
  const sizes = contextSizes.map((_, size) => {
    const counts = Array.from({ length: size + 1 }, (_, left) => contextSizes[left][size - left]);
    const split = counts.flatMap((count, left) => (count > 0 ? `${left}+${size - left}:\u00a0${count}` : []));
    return { size, total: counts.reduce((sum, count) => sum + count, 0), split: split.join(", ") };
  });
  const most = Math.max(1, ...sizes.map(({ total }) => total));
  const chart = table(
    ["Context size", "Rules", "Share", "By left + right size"],
    sizes,
    ({ size, total, split }) => [size, total, bar(total / most), element("span", "hint", split)],
    context,
  );
  return [
    heading(`${counted(rules, "rule")} induced from ${counted(words, "word")}`),
    addsStage &&
      hint(
        "They form a new stage after the open rules, whose last stage is reversed or reads phones. " +
          "The test lines have become comments, since that stage changes the output.",
      ),
    element("div", "chart", chart),
    skippedView("Entries that could not be used", skipped, context),
  ];
}

const auditView = (suspects: Suspect[], context: Context): Child[] => [
  heading(suspects.length > 0 ? "Entries to check, the most suspect first" : "No entry stands out from the others"),
  table(
    ["Line", "Word", "Listed", "Expected", "Why"],
    suspects,
    ({ line, word, phones: listed, correction, reason }) => [
      line,
      wordLink(word, context),
      phones(listed),
      correction ? phones(correction) : "",
      element("span", "hint", reason),
    ],
    context,
  ),
];

/** Induction and the audit. Each has a worker of its own, since either can take minutes. */
export function setUpLearning({ script, project, context, adopt }: Surroundings): Learning {
  let lexicon: LexiconFile | undefined;
  let induced: Learnt | undefined;
  let suspects: Suspect[] | undefined;

  function createTask(name: "induce" | "audit", work: (lexicon: LexiconFile) => Promise<Child[]>): () => void {
    const result = `${name}-result`;
    const finish = (...children: Child[]): void => {
      byId(`${name}-stop`).hidden = true;
      fill(result, ...children);
    };
    const stop = (): void => {
      lanes[name].stop();
      finish();
    };
    byId(`${name}-stop`).addEventListener("click", stop);
    byId(name).addEventListener("click", () => {
      if (!lexicon) return finish(hint("Load a lexicon first."));
      byId(`${name}-stop`).hidden = false;
      fill(result, hint("Reading the lexicon…"));
      work(lexicon).then(
        (children) => finish(...children),
        (error) => finish(failure(error)),
      );
    });
    return stop;
  }

  const lanes = {
    induce: createLane(script, (text) => fill("induce-result", hint(text))),
    audit: createLane(script, (text) => fill("audit-result", hint(text))),
  };
  const stopInducing = createTask("induce", async (lexicon) => {
    const base = byId<HTMLInputElement>("induce-base").checked ? project() : undefined;
    induced = await lanes.induce.run("induce", {
      lexicon,
      base,
      exact: byId<HTMLInputElement>("induce-exact").checked,
    });
    const { source } = induced;
    const put = button("primary", () => adopt(source), "Put in the editor");
    const keep = button("", () => download("induced.g2p", source), "Download the rules");
    return [...inducedView(induced, context()), element("div", "controls", put, keep)];
  });
  const stopAuditing = createTask("audit", async (lexicon) => {
    suspects = await lanes.audit.run("audit", { lexicon });
    return auditView(suspects, context());
  });

  return {
    use(next) {
      [lexicon, induced, suspects] = [next, undefined, undefined];
      stopInducing();
      stopAuditing();
    },
    sections: (plain) => [
      ...(induced ? inducedView(induced, plain) : []),
      ...(suspects ? auditView(suspects, plain) : []),
    ],
  };
}
