// What the screens of this view share: the store, their forms, and the core's latest answers.
import type { Area, PlanId, PlanInfo } from "denkidai/core";
import type { TemplateResult } from "lit";
import type { Store } from "../../store.js";
import { placeOf, type Field, type FormValues } from "../../../shared/form-model.js";
import { form } from "../../../shared/form.js";
import type { Translate } from "../../../shared/language.js";
import { attempt, type Outcome, type Problem } from "../../../shared/outcome.js";
import { Pace } from "./pace.js";

export const keyOf = ({ tariff, plan }: PlanId): string => `${tariff}/${plan}`;

export type FormName = "bill" | "scenarios" | "what-if" | "solar";

/** Half-hours change only with the store's revision, so they need not be part of a key. */
const withoutHalfHours = (key: string, value: unknown) => (key === "intervals" ? true : value);

export class Page {
  private readonly answers = new Map<string, { key: string; outcome: Outcome<unknown> }>();

  readonly pace = new Pace(() => this.store.refresh());

  constructor(readonly store: Store) {}

  get t(): Translate {
    return this.store.t;
  }

  get current(): PlanId {
    return { tariff: this.store.tariff.id, plan: this.store.plan.id };
  }

  get area(): Area {
    return this.store.plan.area;
  }

  plansInArea(): { id: PlanId; info: PlanInfo }[] {
    return this.store.tariffs.flatMap(({ id: tariff, plans }) =>
      plans.filter(({ area }) => area === this.area).map((info) => ({ id: { tariff, plan: info.id }, info })),
    );
  }

  /** As `ask`, but the last answer stands in for as long as a slider moves. */
  askAtRest<Request, Result>(name: string, request: Request, work: (request: Request) => Result): Outcome<Result> {
    const last = this.pace.doing && this.answers.get(name);
    return last ? (last.outcome as Outcome<Result>) : this.ask(name, request, work);
  }

  /** Runs `work` again only when the request under `name` has changed. */
  ask<Request, Result>(name: string, request: Request, work: (request: Request) => Result): Outcome<Result> {
    const key = JSON.stringify([this.store.revision, request], withoutHalfHours);
    let answer = this.answers.get(name);
    if (answer?.key !== key) this.answers.set(name, (answer = { key, outcome: attempt(() => work(request)) }));
    return answer.outcome as Outcome<Result>;
  }

  set(name: FormName, changes: FormValues, typed?: string): void {
    this.store.setValues(name, { ...this.store.values(name), ...changes }, typed);
  }

  /** `defaults` show until something else is entered. A problem shows only if it belongs to one of the fields. A field that stands twice on the page needs an `id` of its own. */
  form(
    name: FormName,
    fields: readonly Field[],
    problem?: Problem,
    defaults: FormValues = {},
    id: string = name,
  ): TemplateResult {
    const values = { ...defaults, ...this.store.values(name) };
    return form(this.t, {
      id,
      fields,
      values,
      problem: problem && placeOf(problem.path, fields, values) ? problem : undefined,
      onChange: (next, typed) => {
        this.set(name, Object.fromEntries(Object.entries(next).filter(([path, text]) => text !== values[path])), typed);
        // The form is not drawn again between keystrokes.
        Object.assign(values, next);
      },
    });
  }

  infoOf({ tariff, plan }: PlanId): PlanInfo | undefined {
    return this.store.tariffs.find(({ id }) => id === tariff)?.plans.find(({ id }) => id === plan);
  }

  nameOf({ tariff, plan }: PlanId): { company: string; plan: string; full: string } {
    const info = this.store.tariffs.find(({ id }) => id === tariff);
    const names = {
      company: this.t(info?.company ?? tariff),
      plan: this.t(this.infoOf({ tariff, plan })?.name ?? plan),
    };
    return { ...names, full: names.company === names.plan ? names.plan : `${names.company} ${names.plan}` };
  }
}
