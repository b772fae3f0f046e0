// The plans that have been typed in on this device, each with a way to edit it or delete it.
import { referencesOf } from "denkidai/core";
import { html, nothing } from "lit";
import type { FormValues } from "../../../shared/form-model.js";
import { button } from "../../../shared/widgets.js";
import { fileName, removeFile } from "../../actions.js";
import type { OwnFile } from "../../library.js";
import type { Store } from "../../store.js";
import { NO_ADJUSTMENT, OWN_PREFIX } from "./followed-plans.js";
import { startFrom } from "./start.js";

/** Earlier releases kept a plan's file and not its answers, so they are read back from the file. */
function answersOf(store: Store, file: OwnFile): FormValues {
  const tariff = store.tariffs.find(({ id }) => id === file.tariff);
  const plan = tariff?.plans[0];
  if (file.answers || !tariff || !plan) return file.answers ?? {};
  const [followed] = referencesOf(file.text);
  const { values } = startFrom(store, { reference: "", tariff, plan });
  const follows = followed ? `${followed.name}/${followed.plans?.[0] ?? ""}` : NO_ADJUSTMENT;
  // A plan without a name is shown under a stock one, which is no part of its id.
  const name = plan.name.ja === plan.name.en ? plan.name.ja : "";
  return { ...values, "/name": name, "/area": plan.area, "/base": "", "/follows": follows };
}

/** `edit` puts answers into the form. */
export function savedPlans(store: Store, edit: (answers: FormValues) => void): unknown {
  const { t } = store;
  const files = store.library.own.filter(({ tariff, linked }) => !linked && tariff?.startsWith(OWN_PREFIX));
  if (files.length === 0) return nothing;
  const row = (file: OwnFile) => {
    const name = fileName(store, file);
    const command = (ja: string, en: string, act: () => unknown) =>
      button(t(ja, en), act, { kind: "quiet", name: t(`${name} を${ja}`, `${en} ${name}`) });
    return html`<div class="own-file">
      <span>${name}</span>
      <span>
        ${command("編集", "Edit", () => edit(answersOf(store, file)))}
        ${command("削除", "Delete", () => store.fetching(() => removeFile(store, file)))}
      </span>
    </div>`;
  };
  return html`<div data-section="saved">
    <h2>${t("登録したプラン", "Your plans")}</h2>
    ${files.map(row)} ${button(t("新しいプランを登録", "Enter a new plan"), () => edit({}))}
  </div>`;
}
