import { button, byId, element, fill } from "../dom.js";
import { moveWithArrows } from "../tabs.js";
import type { Editor } from "./editor.js";

const DOTTED_CIRCLE = "◌";

/** Always in sight, each with what it means. */
const COMMON: Record<string, string> = {
  "∅": "nothing",
  ˈ: "primary stress",
  ˌ: "secondary stress",
  "˘": "no stress, in a stage over phones",
  ː: "long",
  "\u0361": "tie bar",
  "\u0303": "nasal",
  ə: "schwa",
  ɡ: "the g of the IPA",
};

const GROUPS: Record<string, string> = {
  Vowels: "ɨʉɯɪʏʊøɘɵɤɚɛœɜɞʌɔæɐɶɑɒ",
  "Stops, nasals": "ʈɖɟɢʔʡɓɗʄɠʛɱɳɲŋɴʘǀǃǂǁ",
  Fricatives: "ɸβθðʃʒʂʐɕʑçʝɣχʁħʕɦɧɬɮ",
  "Liquids, glides": "ɾɽʀʙɹɻɺɫɭʎʟʋɥɰʍ",
  Marks: "ʰʲʷˠˤʼˑ˞\u032f\u0329\u0325\u032a\u031d\u031e\u0308‿˥˦˧˨˩",
};

/** A sign goes to the field of phones or of text if that had the focus last, and otherwise to the editor. */
export function setUpPalette(editor: Editor): void {
  let field: HTMLInputElement | HTMLTextAreaElement | undefined;
  addEventListener("focusin", ({ target }) => {
    if (target === byId("editor")) field = undefined;
    else if (target === byId("text") || target === byId("correct-phones")) field = target as typeof field;
  });

  function insert(sign: string): void {
    if (!field?.checkVisibility()) {
      editor.type(sign);
      return;
    }
    field.setRangeText(sign, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
    field.focus();
    field.dispatchEvent(new Event("input"));
  }

  function keysOf(signs: string[]): HTMLElement[] {
    return signs.map((sign, index) => {
      const key = button("key ipa", () => insert(sign), /\p{M}/u.test(sign) ? DOTTED_CIRCLE + sign : sign);
      if (sign in COMMON) key.title = COMMON[sign];
      key.tabIndex = index === 0 ? 0 : -1;
      return key;
    });
  }

  fill("common-signs", ...keysOf(Object.keys(COMMON)));
  const rows = Object.entries(GROUPS).flatMap(([name, signs]) => [
    element("span", "hint", name),
    element("span", "keys", ...keysOf([...signs])),
  ]);
  fill("all-signs", ...rows);
  byId("more-signs").addEventListener("click", () => {
    byId("all-signs").hidden = !byId("all-signs").hidden;
    byId("more-signs").setAttribute("aria-expanded", `${!byId("all-signs").hidden}`);
  });
  moveWithArrows(byId("palette"), ".key", { chooses: false });
}
