import type { Example } from "../protocol.js";
import { setUpChecking } from "./checking.js";
import { setUpDocuments } from "./documents.js";
import { byId, download, failure, fill, notify, onFiles, writeReport } from "./dom.js";
import { createEditor } from "./editor.js";
import { createLane } from "./lane.js";
import { setUpLearning } from "./learning.js";
import { setUpTabs, showTab } from "./tabs.js";
import { createTraceView } from "./trace-view.js";
import type { Context } from "./widgets.js";

/** The build fills these in, because a page opened from a file can fetch nothing. */
declare const WORKER_SOURCE: string;
declare const EXAMPLES: Example[];

/** Pauses in typing. Tracing needs only the parser, so it can start sooner than the compiler. */
const TRACE_DELAY_MS = 120;
const CHECK_DELAY_MS = 500;
const MAX_LEXICON_MEGABYTES = 64;

function start(): void {
  const script = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  const text = byId<HTMLTextAreaElement>("text");
  const tracing = createLane(script);
  const showTrace = createTraceView();
  const editor = createEditor(byId("editor"), refresh);
  const documents = setUpDocuments(editor, EXAMPLES, {
    onOpen(sample) {
      text.value = sample ?? (text.value || firstTests(editor.text()));
      checking.forget();
      fill("output");
      fill("alignment");
      fill("explanation");
      refresh();
    },
    onReread: refresh,
  });
  const actions: Context["actions"] = {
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
  const context = (): Context => ({ file: documents.project().file, actions });
  const checking = setUpChecking(script, editor, context);
  const learning = setUpLearning({
    script,
    context,
    project: documents.project,
    adopt: (source) => documents.mayDiscard() && editor.replace(source),
  });
  let timers: number[] = [];
  let lexiconCount = 0;

  function trace(): void {
    const project = documents.project();
    tracing.run("trace", { project, text: text.value }, project.source).then(
      (traced) => showTrace(traced, context()),
      (error) => fill("alignment", failure(error)),
    );
  }

  function refresh(): void {
    documents.showState();
    tracing.stop();
    checking.invalidate();
    timers.forEach(clearTimeout);
    timers = [
      window.setTimeout(trace, TRACE_DELAY_MS),
      window.setTimeout(() => checking.check(documents.project()), CHECK_DELAY_MS),
    ];
  }

  async function loadLexicon(file: File): Promise<void> {
    if (file.size > MAX_LEXICON_MEGABYTES * 2 ** 20)
      throw new Error(`it is larger than ${MAX_LEXICON_MEGABYTES} MB. Load a part of it, or use \`rulec eval\`.`);
    const lexicon = { id: ++lexiconCount, name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
    fill("lexicon-name", file.name);
    checking.use(lexicon);
    learning.use(lexicon);
    if (!byId("trace-panel").hidden) showTab("scores");
  }

  setUpTabs();
  text.addEventListener("input", trace);
  onFiles("lexicon", ([file]) => loadLexicon(file).catch((error) => notify(`${file.name}: ${error.message}`)));
  byId("table").addEventListener("click", () => {
    const table = checking.table();
    if (table) download(`${documents.stem()}.fst`, table);
  });
  byId("report").addEventListener("click", () => {
    const plain = { file: context().file };
    const sections = [...checking.sections(plain), ...learning.sections(plain)];
    download(`${documents.stem()}-report.html`, writeReport(`Report on ${plain.file}`, sections));
  });
  documents.start();
}

/** Something to trace in a file that comes without a text. */
const firstTests = (source: string): string =>
  [...source.matchAll(/^test (.+?) = /gm)]
    .slice(0, 3)
    .map(([, input]) => input)
    .join(" ");

start();
