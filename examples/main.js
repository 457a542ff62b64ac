// A language is fetched when it is first chosen.
const LANGUAGES = {
  el: { load: () => import("rulec/speech/el"), sample: "Καλημέρα, κόσμε!" },
  en: { load: () => import("rulec/speech/en"), sample: "Dr. Smith has read 21 books." },
  es: { load: () => import("rulec/speech/es"), sample: "¿Tienes 21 libros?" },
  fr: { load: () => import("rulec/speech/fr"), sample: "Les enfants ont 21 livres." },
  pt: { load: () => import("rulec/speech/pt"), sample: "Os meninos têm 21 livros." },
  sv: { load: () => import("rulec/speech/sv"), sample: "Barnen har 21 böcker." },
};

const [steps, form, choice, forVoice, input, output] = ["#steps", "main", "select", "input", "textarea", "output"].map(
  (name) => document.querySelector(name),
);
let speaker;

function element(name, ...children) {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

function show() {
  if (!speaker) return;
  const text = input.value;
  const shown = document.createDocumentFragment();
  let done = 0;
  for (const word of speaker.sentences(text).flatMap(({ words }) => words)) {
    // The words of a number share its span.
    if (word.start < done) shown.lastChild.lastChild.append(` ${word.phones}`);
    else shown.append(text.slice(done, word.start), element("ruby", word.text, element("rt", word.phones)));
    done = Math.max(done, word.end);
  }
  output.replaceChildren(shown, text.slice(done));
}

async function choose() {
  const tag = choice.value;
  speaker = undefined;
  output.textContent = "Loading…";
  const { default: loaded, error } = await LANGUAGES[tag].load().catch((error) => ({ error }));
  if (tag !== choice.value) return;
  steps.hidden = !error;
  if (error) {
    // A browser remembers a failed import until then.
    output.textContent = `The language could not be loaded. Check the steps above, and reload. (${error.message})`;
    return;
  }
  speaker = forVoice.checked ? loaded : loaded.with({ symbols: "ipa" });
  input.lang = output.lang = tag;
  show();
}

function start() {
  const isTyped = input.value.trim() && !Object.values(LANGUAGES).some(({ sample }) => sample === input.value);
  if (!isTyped) input.value = LANGUAGES[choice.value].sample;
  choose();
}

choice.addEventListener("change", start);
forVoice.addEventListener("change", choose);
input.addEventListener("input", show);
// Opened from a disk, the page cannot run this script, and shows only the steps.
steps.hidden = true;
form.hidden = false;
start();
