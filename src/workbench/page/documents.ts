import { decodeText } from "../../text/decode.js";
import { type Example, NO_FILE_YET, type Project, type ServedProject } from "../protocol.js";
import { STARTER } from "../starter.js";
import { button, byId, clearNotice, download, fill, notify, onFiles } from "./dom.js";
import type { Editor } from "./editor/editor.js";
import { keep, recall } from "./storage.js";

/** Opening and saving rule files. Nothing here drops an unsaved edit without asking. */
interface Documents {
  project(): Project;
  /** The name of the open file without its folder and extension. */
  stem(): string;
  showState(): void;
  mayDiscard(): boolean;
  start(): Promise<void>;
}

/** What a reload needs to bring the editor back. */
interface Draft {
  choice: string;
  /** Files from the Open button, which cannot be read again. */
  opened?: Project;
  /** The text as it was last downloaded, which cannot be read again either. */
  downloaded?: string;
  /** Unsaved text, with the version of the file that it is an edit of. */
  edits?: { source: string; version?: string };
}

const NEW = "new";
const NEW_FILE: Project = { file: "new.g2p", source: STARTER, includes: [] };
const SERVED = "served";
const OPENED = "opened";
const baseName = (file: string): string => file.replace(/.*[\\/]/, "");

async function askCommand(init?: RequestInit): Promise<ServedProject> {
  const response = await fetch("file", init).catch(() => {
    throw new Error("The command `rulec workbench` is no longer running.");
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** Of several files, the one that no other includes is opened, and the rest are there to be included. */
async function readFiles(files: File[]): Promise<Project> {
  const all = await Promise.all(
    files.map(async (file) => {
      const bytes = new Uint8Array(await file.arrayBuffer());
      try {
        return { path: file.name, file: file.name, source: decodeText(bytes) };
      } catch {
        throw new Error(`${file.name} is not UTF-8 or UTF-16 text. Open a .g2p file that is saved as UTF-8.`);
      }
    }),
  );
  const included = all.flatMap(({ source }) =>
    [...source.matchAll(/^[ \t]*(?:include|words|stems)\s+["“](.+?)["”]/gm)].map(([, path]) => baseName(path)),
  );
  const { file, source } = all.find(({ path }) => !included.includes(path)) ?? all[0];
  return { file, source, includes: all };
}

/** `onOpen` gets the text of an example, and `onReread` is called when included files may have changed. */
export function setUpDocuments(
  editor: Editor,
  examples: Example[],
  { onOpen, onReread }: { onOpen(text?: string): void; onReread(): void },
): Documents {
  const chooser = byId<HTMLSelectElement>("documents");
  const servedName = document.documentElement.dataset.file;
  let open: Project & { choice: string; version?: string; isDownloaded?: boolean } = {
    file: "rules.g2p",
    source: "",
    includes: [],
    choice: "",
  };
  let saving = Promise.resolve();

  const isDirty = (): boolean => editor.text() !== open.source;
  const mayDiscard = (): boolean => !isDirty() || confirm(`${open.file} has unsaved edits. Discard them?`);
  const downloadRules = (): void => download(baseName(open.file), editor.text());

  function showState(): void {
    fill("file-name", open.file);
    const unedited = open.version === NO_FILE_YET ? "Not saved yet" : open.version && "Saved";
    const kept = open.isDownloaded ? "Downloaded" : unedited;
    fill("file-state", isDirty() ? "Unsaved edits" : kept);
    document.title = `${isDirty() ? "• " : ""}${baseName(open.file)} – rulec workbench`;
    byId("save").title = open.version ? `Write ${open.file} (Ctrl+S)` : "Download the rule file (Ctrl+S)";
  }

  async function load(choice: string, reading: Promise<Project & { text?: string }> | Project): Promise<void> {
    try {
      const project: Project & { text?: string } = await reading;
      if (!mayDiscard()) return;
      editor.open(project.source);
      // The editor has one kind of line end, and edits are told from its text.
      open = { ...project, source: editor.text(), choice };
      chooser.querySelector(`[value=${OPENED}]`)?.remove();
      if (choice === OPENED) chooser.add(new Option(project.file, OPENED), 0);
      clearNotice();
      showState();
      onOpen(project.text);
    } catch (error) {
      notify((error as Error).message);
    } finally {
      chooser.value = open.choice;
    }
  }

  function choose(choice: string): Promise<void> {
    if (choice === SERVED) return load(choice, askCommand());
    return load(choice, choice === NEW ? NEW_FILE : (examples[Number(choice)] ?? examples[0]));
  }

  function keepDraft(): void {
    const { choice, file, source, includes, version, isDownloaded } = open;
    if (!choice) return;
    const draft: Draft = {
      choice,
      opened: choice === OPENED ? { file, source, includes } : undefined,
      downloaded: isDownloaded ? source : undefined,
      edits: isDirty() ? { source: editor.text(), version } : undefined,
    };
    keep("draft", draft);
  }

  async function start(): Promise<void> {
    const { choice, opened, downloaded, edits } = recall<Draft>("draft") ?? { choice: servedName ? SERVED : "0" };
    await (opened ? load(OPENED, opened) : choose(choice));
    if (downloaded !== undefined) {
      Object.assign(open, { source: downloaded, isDownloaded: true });
      editor.open(downloaded);
      showState();
    }
    if (!edits) return;
    // With the old version, a save still cannot undo what was changed on disk before the reload.
    open.version = edits.version;
    editor.replace(edits.source);
  }

  async function save(): Promise<void> {
    const [saved, source] = [open, editor.text()];
    try {
      if (saved.version) {
        const body = JSON.stringify({ source, version: saved.version });
        const { version, includes } = await askCommand({ method: "PUT", body });
        const isReread = JSON.stringify(includes) !== JSON.stringify(saved.includes);
        Object.assign(saved, { version, includes });
        if (isReread) onReread();
      } else {
        downloadRules();
        saved.isDownloaded = true;
      }
      saved.source = source;
      clearNotice();
      showState();
    } catch (error) {
      const reload = button("", () => choose(SERVED), "Load the file from disk");
      notify(`Not saved. ${(error as Error).message}`, button("", downloadRules, "Download my version"), reload);
    }
  }

  // One save at a time, or the second would name a version that the first has replaced.
  const queueSave = (): void => {
    saving = saving.then(save);
  };

  if (servedName) chooser.add(new Option(servedName, SERVED));
  chooser.add(new Option("New file", NEW));
  for (const [index, { title }] of examples.entries()) chooser.add(new Option(`Example: ${title}`, `${index}`));
  chooser.addEventListener("change", () => choose(chooser.value));
  onFiles("open", (files) => load(OPENED, readFiles(files)));
  byId("save").addEventListener("click", queueSave);
  addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    // Under a Greek or Cyrillic layout the key gives another letter.
    if (/^[a-z]$/i.test(event.key) ? event.key.toLowerCase() !== "s" : event.code !== "KeyS") return;
    event.preventDefault();
    queueSave();
  });
  addEventListener("pagehide", keepDraft);
  addEventListener("beforeunload", (event) => isDirty() && event.preventDefault());

  return {
    project: () => ({ file: open.file, source: editor.text(), includes: open.includes }),
    stem: () => baseName(open.file).replace(/\.g2p$/, ""),
    showState,
    mayDiscard,
    start,
  };
}
