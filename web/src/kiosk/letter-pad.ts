// Letters for a machine with only a touch screen. A search ignores voicing marks and small kana, but a name needs them.
import { html, nothing, type TemplateResult } from "lit";
import type { Translate } from "../shared/language.js";
import { button } from "../shared/widgets.js";
import { type Edit } from "./parts.js";

export type Letters = "kana" | "katakana" | "latin";

/** The kana run down each column, as in the table that everyone learns. */
const KEYS = {
  kana: "あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよわんらりるれろ",
  katakana: "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨワンラリルレロ",
  latin: "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789",
};
const SET_NAMES = { kana: "あいう", katakana: "アイウ", latin: "ABC" };
/** The pad converts no kana, so it has the kanji that shops' names usually end in. */
const NAME_PARTS = ["ー", "・", "店", "本店", "支店", "営業所", "窓口", "駅前", "中央", "東", "西", "南", "北"];
const LARGE = "あいうえおつやゆよアイウエオツヤユヨ";
const SMALL = "ぁぃぅぇぉっゃゅょァィゥェォッャュョ";

function withMark(mark: string): Edit {
  return (text) => {
    const joined = (text + mark).normalize("NFC");
    return joined.length === text.length ? joined : text;
  };
}

const madeSmall: Edit = (text) => text.replace(/.$/u, (last) => SMALL[LARGE.indexOf(last)] ?? last.toLowerCase());

export interface LetterPad {
  letters: Letters;
  purpose: "search" | "name";
  onSwitch: (letters: Letters) => void;
  onEdit: (edit: Edit) => void;
}

export function letterPad(t: Translate, { letters, purpose, onSwitch, onEdit }: LetterPad): TemplateResult {
  const key = (face: string, edit: Edit = (text) => text + face) =>
    html`<button type="button" class="tile" @click=${() => onEdit(edit)}>${face}</button>`;
  const sets: Letters[] = purpose === "name" ? ["kana", "katakana", "latin"] : ["kana", "latin"];
  const marks = html`<div class="marks-and-words">
    ${key("゛", withMark("\u3099"))}${key("゜", withMark("\u309a"))}${key(t("小", "Small"), madeSmall)}
    ${key(t("空白", "Space"), (text) => `${text} `)}${NAME_PARTS.map((part) => key(part))}
  </div>`;
  const isLatin = letters === "latin";
  return html`<div class="letters" role="group" aria-label=${t("文字キー", "Letter keys")}>
    <div class=${isLatin ? "latin" : "kana"} lang=${isLatin ? "en" : "ja"}>
      ${[...KEYS[letters]].map((each) => key(each))}
    </div>
    <div class="actions">
      ${button(t("1字消す", "Delete"), () => onEdit((text) => text.replace(/.$/u, "")))}
      ${button(t("全部消す", "Clear"), () => onEdit(() => ""))}
      ${sets.filter((each) => each !== letters).map((other) => button(SET_NAMES[other], () => onSwitch(other)))}
      <p class="hint" ?hidden=${isLatin || purpose === "name"}>
        ${t("「゛」や「ー」は省けます。", "Leave out ゛ and ー.")}
      </p>
    </div>
    ${purpose === "name" ? marks : nothing}
  </div>`;
}
