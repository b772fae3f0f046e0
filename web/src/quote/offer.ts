// From the element's attributes to the plans that it quotes.
import { BUNDLED_IDS, engineWith, operatorOfPage, type Loaded } from "./engines.js";
import { attempt } from "../shared/outcome.js";
import { keyOf, type ListedPlan } from "../shared/quote-request.js";
import { linkOfPage } from "./linked.js";

export interface QuotedPlans extends Loaded {
  /** The addresses of the retailer's files. */
  files: string[];
  plan: ListedPlan;
  /** What the customer may be on now. */
  present: ListedPlan[];
}

const words = (element: Element, name: string) => element.getAttribute(name)?.match(/\S+/g) ?? [];
const absolute = (address: string) => new URL(address, document.baseURI).href;

function find(engine: Loaded["engine"], tariffId: string, planId: string | undefined): ListedPlan {
  const { tariffs } = engine.tariffs();
  const tariff = tariffs.find(({ id }) => id === tariffId);
  const priced = tariff?.plans.filter((each) => each.priced) ?? [];
  const plan = planId ? priced.find(({ id }) => id === planId) : priced[0];
  if (tariff && plan) return { tariff, plan };
  const listed = (tariff ? priced : tariffs).map(({ id }) => id);
  const known = (tariff ? listed : [...new Set([...listed, ...BUNDLED_IDS])]).join(", ");
  const message = `There is no ${tariff ? `priced plan "${planId ?? ""}" in` : "tariff"} "${tariffId}". Known: ${known}.`;
  throw Object.assign(new Error(message), { code: tariff ? "unknown-plan" : "unknown-tariff" });
}

/** A plan that a link names may be unknown here, which is no fault of the page. */
function findLinked(engine: Loaded["engine"], key = ""): ListedPlan | undefined {
  const [tariff = "", plan] = key.split("/");
  return plan ? attempt(() => find(engine, tariff, plan)).value : undefined;
}

export async function loadOffer(element: Element): Promise<QuotedPlans> {
  const operator = operatorOfPage();
  const given = element.getAttribute("tariff")?.trim();
  const tariff = given ?? operator.plan?.tariff ?? "";
  const [planId = given ? undefined : operator.plan?.plan] = words(element, "plan");
  const others = words(element, "compare-with");
  const address = /[./]/.test(tariff) ? absolute(tariff) : undefined;
  const files = [...operator.files, ...words(element, "files").map(absolute), ...(address ? [address] : [])];
  const link = linkOfPage();
  const loaded = await engineWith(files, [
    tariff,
    ...[...others, link?.present ?? ""].map((name) => name.replace(/\/.*/, "")),
  ]);
  const { engine, ids } = loaded;
  const named = find(engine, (address && ids.get(address)) ?? tariff, planId);
  // A page that names the plan has its own way to choose one, which a link must not contradict.
  const linked = element.hasAttribute("plan") ? undefined : findLinked(engine, link?.plan);
  const plan = linked?.tariff.id === named.tariff.id ? linked : named;
  const present = others.map((name) => {
    const [first = "", second] = name.split("/");
    const isSibling = second === undefined && plan.tariff.plans.some(({ id }) => id === first);
    return isSibling ? find(engine, plan.tariff.id, first) : find(engine, first, second);
  });
  const linkedPresent = findLinked(engine, link?.present);
  if (linkedPresent && !present.some((each) => keyOf(each) === link?.present)) present.unshift(linkedPresent);
  return { ...loaded, files, plan, present };
}
