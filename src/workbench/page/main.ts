import { CHEAT_SHEET, PRIORITIES } from "../cheat-sheet.js";
import type { Example, LexiconFile } from "../protocol.js";
import { setUpChecking } from "./checking.js";
import { createCorrector } from "./correcting.js";
import { setUpDocuments } from "./documents.js";
import { byId, download, element, failure, fill, hint, notify, onFiles, writeReport } from "./dom.js";
import { createEditor } from "./editor/editor.js";
import { setUpPalette } from "./editor/palette.js";
import { createLane } from "./lane.js";
import { setUpLearning } from "./learning.js";
import { createStatus } from "./status.js";
import { forgetLexicon, keep, keepLexicon, recall, recallLexicon } from "./storage.js";
import { setUpTabs, showTab } from "./tabs.js";
import { createTraceView } from "./views/trace-view.js";
import { type Context, code, heading } from "./views/widgets.js";

/** The build fills these in, because a page opened from a file can fetch nothing. */
declare const WORKER_SOURCE: string;
declare const EXAMPLES: Example[];

/** Pauses in typing. Tracing needs only the parser, so it can start sooner than the compiler. */
const TRACE_DELAY_MS = 120;
const CHECK_DELAY_MS = 500;
/** Compiling a long file takes seconds, and should not start in every pause or compete with the trace. */
const CHECK_DELAY_MS_PER_CHARACTER = 0.002;
const MAX_CHECK_DELAY_MS = 2500;
const MAX_LEXICON_MEGABYTES = 64;

async function start(): Promise<void> {
  const script = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  const text = byId<HTMLTextAreaElement>("text");
  const tracing = createLane(script);
  const status = createStatus();
  const showTrace = createTraceView();
  const editor = createEditor(byId("editor"), refresh);
  const chosen = { rows: new Map<string, number>() };
  let lexicon: LexiconFile | undefined;
  const documents = setUpDocuments(editor, EXAMPLES, {
    onOpen(sample) {
      text.value = sample ?? (firstTests(editor.text()) || text.value);
      checking.forget();
      chosen.rows.clear();
      for (const id of ["output", "stages", "alignment", "explanation"]) fill(id);
      byId("correct").hidden = true;
      refresh();
    },
    onReread: refresh,
  });
  const actions: Context["actions"] = {
    correct: createCorrector({
      script,
      editor,
      status,
      open: () => ({ project: documents.project(), text: text.value, lexicon: checking.scored() }),
    }),
    showLine: editor.showLine,
    editLine(line) {
      editor.showLine(line);
      editor.focus();
    },
    traceWord(word) {
      text.value = word;
      showTab("trace");
      text.focus();
      trace();
    },
  };
  const context = (): Context => ({ file: documents.project().file, chosen, actions });
  const checking = setUpChecking(script, editor, status, context);
  const learning = setUpLearning({
    script,
    context,
    project: documents.project,
    adopt: (source) => documents.mayDiscard() && editor.replace(source),
  });
  let timers: number[] = [];

  function trace(): void {
    const project = documents.project();
    tracing.run("trace", { project, text: text.value }, project.source).then(
      (traced) => {
        byId("output").removeAttribute("aria-busy");
        editor.offer(traced.classes);
        showTrace(traced, context());
      },
      (error) => fill("alignment", failure(error)),
    );
  }

  function refresh(): void {
    documents.showState();
    tracing.stop();
    checking.invalidate();
    byId("output").setAttribute("aria-busy", "true");
    timers.forEach(clearTimeout);
    const delay = CHECK_DELAY_MS + CHECK_DELAY_MS_PER_CHARACTER * editor.text().length;
    timers = [
      window.setTimeout(trace, TRACE_DELAY_MS),
      window.setTimeout(() => checking.check(documents.project()), Math.min(delay, MAX_CHECK_DELAY_MS)),
    ];
  }

  function useLexicon(next?: LexiconFile): void {
    lexicon = next;
    fill("lexicon-name", lexicon?.name);
    byId("unload").hidden = !lexicon;
    chosen.rows.clear();
    checking.use(lexicon);
    learning.use(lexicon);
  }

  async function loadLexicon(file: File): Promise<void> {
    if (file.size > MAX_LEXICON_MEGABYTES * 2 ** 20)
      throw new Error(`it is larger than ${MAX_LEXICON_MEGABYTES} MB. Load a part of it, or use \`rulec eval\`.`);
    const loaded = { id: Date.now(), name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
    useLexicon(loaded);
    keepLexicon(loaded);
    if (!byId("trace-panel").hidden) showTab("scores");
  }

  setUpTabs();
  setUpPalette(editor);
  showCheatSheet();
  text.addEventListener("input", trace);
  onFiles("lexicon", ([file]) => loadLexicon(file).catch((error) => notify(`${file.name}: ${error.message}`)));
  byId("unload").addEventListener("click", () => {
    if (lexicon) forgetLexicon(lexicon);
    useLexicon();
    byId("lexicon").focus();
  });
  byId("table").addEventListener("click", () => {
    const table = checking.table();
    if (table) download(`${documents.stem()}.fst`, table);
  });
  byId("report").addEventListener("click", () => {
    const plain = { file: context().file };
    const sections = [...checking.sections(plain), ...learning.sections(plain)];
    download(`${documents.stem()}-report.html`, writeReport(`Report on ${plain.file}`, sections));
  });

  await documents.start();
  text.value = recall<string>("text") ?? text.value;
  addEventListener("pagehide", () => keep("text", text.value));
  const kept = await recallLexicon();
  if (kept) useLexicon(kept);
}

function showCheatSheet(): void {
  const sections = Object.entries(CHEAT_SHEET).flatMap(([title, rows]) => [
    heading(title),
    element(
      "dl",
      "",
      ...rows.flatMap(([example, meaning]) => [element("dt", "", code(example)), element("dd", "", meaning)]),
    ),
  ]);
  fill("help-panel", hint(PRIORITIES), ...sections);
}

/** Something to trace in a file that comes without a text. */
const firstTests = (source: string): string =>
  [...source.matchAll(/^test (.+?) = /gm)]
    .slice(0, 3)
    .map(([, input]) => input)
    .join(" ");

start();
