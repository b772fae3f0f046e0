// The area's plans with the equipment. Each has a battery schedule of its own, so they are worked a few at a time.
import type { CompareRequest, PlanId, RankedTotals } from "denkidai/core";
import { html, nothing } from "lit";
import { YEAR } from "../scenarios/basis.js";
import { keyOf, type Page } from "../scenarios/page.js";
import { leading, standings } from "../scenarios/plans.js";
import { standing } from "../scenarios/standing.js";
import { notice } from "../../../shared/notices.js";
import { attempt, type Problem } from "../../../shared/outcome.js";
import { fold } from "../../../shared/widgets.js";

const FIRST_PLANS = 5;
/** Four plans over a year, which a phone works through between two touches. */
const MONTHS_IN_SLICE = 48;

const costOf = ({ net, total }: RankedTotals) => net ?? total;

/** The slices' plans in one order. Equal costs share a rank. */
function byNet(plans: readonly RankedTotals[]): RankedTotals[] {
  const sorted = [...plans].sort((first, second) => costOf(first) - costOf(second));
  return sorted.map((plan) => ({ ...plan, rank: 1 + sorted.findIndex((other) => costOf(other) === costOf(plan)) }));
}

export class Ranking {
  /** The latest that was finished. It stands in while the next is worked. */
  plans: RankedTotals[] = [];
  problem: Problem | undefined;
  /** From 0 to 1, while there is work left. */
  progress: number | undefined;
  private job: Generator<number, RankedTotals[]> | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly page: Page) {}

  /** Starts afresh if the request has changed, and goes on once the hand is at rest. */
  follow(request: CompareRequest | undefined): void {
    const { value: job } = this.page.ask("ranking", request, (each) => each && this.work(each));
    if (job !== this.job) [this.job, this.progress, this.problem] = [job, job && 0, undefined];
    if (!job) this.plans = [];
    this.resume();
  }

  private resume(): void {
    clearTimeout(this.timer);
    const { pace, store } = this.page;
    if (this.progress === undefined || pace.doing || store.view !== "solar") return;
    this.timer = setTimeout(() => {
      const { value: step, problem } = attempt(() => this.job?.next());
      this.progress = step?.done === false ? step.value : undefined;
      if (this.progress === undefined) [this.plans, this.problem] = [step?.done ? step.value : [], problem];
      store.refresh();
    });
  }

  private *work({ whatIf, ...request }: CompareRequest): Generator<number, RankedTotals[]> {
    const { page } = this;
    const compare = (each: CompareRequest) => page.store.engine.compare({ ...each, detail: "totals" }).ranking;
    const { value: open = [] } = page.ask("open-plans", { ...request, feedIn: undefined }, compare);
    const others: PlanId[] = open.flatMap(({ tariff, plan, current, pricesCurrent }) =>
      pricesCurrent && !current ? { tariff, plan } : [],
    );
    const size = Math.ceil(MONTHS_IN_SLICE / (request.periods?.length ?? YEAR));
    const done = new Map<string, RankedTotals>();
    for (let first = 0; first < others.length; first += size) {
      yield first / others.length;
      const candidates = others.slice(first, first + size);
      for (const plan of compare({ ...request, whatIf, area: undefined, tariffs: undefined, candidates }))
        done.set(keyOf(plan), plan);
    }
    const { ranked, outdated } = standings(byNet([...done.values()]));
    return [...ranked, ...outdated];
  }
}

export function rankingCard(page: Page, { plans, progress, problem }: Ranking, length: string): unknown {
  const { t } = page;
  if (progress === undefined && plans.length === 0 && !problem) return nothing;
  const first = leading(plans, FIRST_PLANS);
  const rest = plans.filter((plan) => !first.includes(plan));
  const row = (plan: RankedTotals) =>
    html`<li class="line standing" data-plan=${keyOf(plan)}>${standing(page, plan)}</li>`;
  const list = (some: readonly RankedTotals[]) =>
    html`<ul aria-busy=${progress !== undefined}>
      ${some.map(row)}
    </ul>`;
  return html`<section class="card rivals" data-working=${progress !== undefined}>
    <div>
      <h2>${t("導入後に安いプラン", "The cheapest plans, with it")}</h2>
      <p class="hint">
        ${t(
          `${length}の電気代から売電収入を引いた額と、今のプランとの差。収録したプランのうち、単価を確認できたものだけです。`,
          `The bills for ${length} less the energy sold, and the difference from your plan. Only the plans on file whose prices are known.`,
        )}
      </p>
      <progress aria-label=${t("プランを比較中", "Comparing plans")} value=${progress ?? 1}></progress>
    </div>
    ${problem ? notice("error", problem.message) : list(first)}
    ${rest.length > 0 ? fold(t(`ほかの${rest.length}プラン`, `${rest.length} more`), list(rest)) : nothing}
  </section>`;
}
