// The tools on paying: due date and interest, deposit, advance payment, penalty and certificates.
import { dayOf } from "../../../shared/dates.js";
import { day, list, number, numbers, only, tick, yearMonth, YEN } from "../../../shared/fields.js";
import type { Field, FormValues } from "../../../shared/form-model.js";
import { label } from "../../../shared/language.js";
import { isOwnBill, ownBillValues } from "./examples.js";
import { DISASTER_FIELDS, type Context, type Tool } from "./tool.js";

const MONTHLY = number("/monthlyCharge", label("予想される月額料金", "Expected monthly charge"), YEN);
const CEILING = label("求められうる上限額", "Most that can be asked");
const REFUND = label("返ってくる額", "Amount returned");

function paymentOptions({ has, terms }: Context): Field[] {
  const reference = label("検針がこの日より早かった場合", "If the meter was read before it");
  const insolvent = label("不渡り・破産の申立・差押えなど", "A bounced bill, a bankruptcy filing or a seizure");
  return [
    ...only(
      has("dueDate", "fromReferenceDate"),
      day("/referenceDate", label("検針の基準となる日", "Nominal reading day"), { hint: reference }),
    ),
    ...only(has("excessInterest"), number("/excessCharge", label("契約超過金", "Excess charge"), YEN)),
    ...only(
      has("earlyDueDate"),
      day("/insolvency/date", label("期日繰り上げの事由が生じた日", "Day of insolvency"), { hint: insolvent }),
      day("/insolvency/resolvedOn", label("事由が解消した日", "Day it was resolved")),
    ),
    ...only(
      has("disasterRelief"),
      ...DISASTER_FIELDS,
      yearMonth("/billingMonth", label("何月分の料金", "Billing month")),
    ),
    ...only(
      has("lateInterest", "stopsAtContractEnd"),
      day("/contractEndedOn", label("契約が終了した日", "Day the contract ended")),
    ),
    ...only(
      has("lateInterest", "waivedForLateDebit"),
      tick("/debitDelayedBySupplier", label("事業者の都合で口座振替が遅れた", "The supplier delayed the direct debit")),
    ),
    ...only(
      terms.remotePlaces,
      tick("/remotePlace", label("次の地域にある", "The site is in one of these places"), { hint: terms.remotePlaces }),
    ),
  ];
}

/** The bill as the first screen has it. No day of payment is made up, and so no interest. */
function billed({ app, has }: Context): FormValues {
  const bill = app.bill().value;
  if (!bill) return { "/obligationDate": app.today };
  const { period, charge, levy, excessCharge } = bill;
  return {
    "/obligationDate": dayOf(period.to, 0, Number(period.to.slice(8)) + 1),
    "/charge": String(charge),
    "/levy": String(levy),
    ...(excessCharge > 0 && has("excessInterest") && { "/excessCharge": String(excessCharge) }),
  };
}

export const payment: Tool = {
  id: "payment",
  name: label("支払期日と延滞利息", "Due date and late interest"),
  intro: label(
    "いつまでに支払うか、遅れた場合の利息、電気を止められうる日がわかります。",
    "When a bill is due, what paying late costs, and from when supply can be stopped.",
  ),
  rules: ["dueDate"],
  fields: () => [
    day("/obligationDate", label("支払義務の発生日", "Day the bill arose"), {
      hint: label("ふつうは検針日（ご使用期間の翌日）", "Usually the reading day, the day after the period"),
    }),
    day("/paidOn", label("支払った日", "Day paid"), {
      hint: label("入力すると、延滞利息も計算します", "Enter it to see any late interest"),
    }),
    number("/charge", label("料金（賦課金を含む）", "Charge, with the levy"), YEN),
    number("/levy", label("うち再エネ賦課金", "Renewable levy in it"), YEN),
  ],
  further: paymentOptions,
  example: billed,
  ofBill: billed,
  own: (context) => {
    const { app } = context;
    const { "/obligationDate": read = "", ...amounts } = billed(context);
    if (!app.bill().value) return {};
    return {
      ...(ownBillValues(app)["/period/to"] && { "/obligationDate": read }),
      ...(isOwnBill(app) && amounts),
    };
  },
  run: ({ app }, request) => {
    const result = app.engine.payment(request);
    const stop = result.stopEndsContract
      ? label("未払いなら解約されうる日", "If unpaid, can be ended from")
      : label("未払いなら止められうる日", "If unpaid, can be stopped from");
    return {
      working: result,
      sum: result.lateInterest,
      figures: [
        [label("延滞利息", "Late interest"), result.lateInterest, "yen"],
        [label("支払期日", "Due date"), result.dueDate, "date"],
        [label("遅れた日数", "Days late"), result.daysLate, "day"],
        [stop, result.daysLate ? result.stopFrom : undefined, "date"],
      ],
    };
  },
};

export const deposit: Tool = {
  id: "deposit",
  name: label("保証金", "Deposit"),
  intro: label(
    "保証金の上限と、返ってくるときの利息です。",
    "The most that can be asked as a deposit, and its interest on return.",
  ),
  rules: ["deposit"],
  fields: () => [
    MONTHLY,
    number("/amount", label("預けた額", "Amount deposited"), YEN),
    day("/depositedOn", label("預けた日", "Day deposited")),
    day("/returnedOn", label("返還・充当の日", "Day returned or applied")),
  ],
  further: ({ has }) => [
    day("/offeredOn", label("知らされた返還予定日", "Announced day of return"), {
      hint: label("ご自身の都合で受け取りが遅れた場合", "If you let it pass"),
    }),
    number("/unpaid", label("充当する未払いの額", "Unpaid amount to set against it"), YEN),
    ...only(
      has("deposit", "holdDaysAfterContract"),
      day("/contractEndsOn", label("契約期間の満了日", "Last day of the contract")),
    ),
  ],
  example: ({ app }) => ({
    "/monthlyCharge": "100000",
    "/amount": "300000",
    "/depositedOn": dayOf(app.today, -11, 1),
    "/returnedOn": app.today,
  }),
  run: ({ app }, request) => {
    const result = app.engine.deposit(request);
    return {
      working: result,
      sum: result.total,
      figures: [
        [REFUND, result.total, "yen"],
        [CEILING, result.ceiling, "yen"],
        [label("利息", "Interest"), result.interest, "yen"],
        [label("預かり期間の最終日", "Can be held until"), result.heldUntil, "date"],
      ],
    };
  },
};

export const advancePayment: Tool = {
  id: "advance",
  name: label("予納金・前受金", "Advance payment"),
  intro: label(
    "前もって支払った額を毎月の料金に充てます。利息はつきません。",
    "An advance is set against each bill in turn, and earns no interest.",
  ),
  rules: ["advancePayment"],
  fields: ({ has }) => [
    ...only(has("advancePayment", "months"), MONTHLY),
    number("/amount", label("前もって支払った額", "Paid in advance"), YEN),
    numbers("/charges", label("その後の毎月の料金", "The bills that followed"), {
      unit: YEN,
      hint: label("古い順に、空白で区切ります。", "Oldest first, with spaces between."),
    }),
  ],
  example: () => ({ "/monthlyCharge": "100000", "/amount": "300000", "/charges": "98000 104000" }),
  run: ({ app }, request) => {
    const result = app.engine.advancePayment(request);
    return {
      working: result,
      sum: result.total,
      figures: [
        [REFUND, result.total, "yen"],
        [CEILING, result.ceiling, "yen"],
        [label("充当後に残る支払額", "Left to pay"), result.stillDue, "yen"],
      ],
    };
  },
};

export const penalty: Tool = {
  id: "penalty",
  name: label("違約金", "Penalty"),
  intro: label(
    "不正な使用で料金の支払いを免れた場合の違約金です。",
    "What is owed when charges were evaded by improper use.",
  ),
  rules: ["penalty"],
  fields: ({ has }) =>
    has("penalty", "factor")
      ? [
          list(
            "/months",
            label("対象の月", "Month"),
            [
              number("/properCharge", label("本来の料金", "Proper charge"), YEN),
              number("/billedCharge", label("請求された料金", "Charge billed"), YEN),
            ],
            { hint: label("古い順に入力します。", "Oldest first.") },
          ),
          tick("/periodUnknown", label("不正に使用した期間が確認できない", "How long it went on is not known")),
        ]
      : [number("/networkCharge", label("送配電事業者の請求額", "The network operator's claim"), YEN)],
  example: () => ({
    "/months": "1",
    "/months/0/properCharge": "12000",
    "/months/0/billedCharge": "9000",
    "/networkCharge": "9000",
  }),
  run: ({ app }, request) => {
    const result = app.engine.penalty(request);
    return { working: result, sum: result.total, figures: [[label("違約金", "Penalty"), result.total, "yen"]] };
  },
};

export const certificateFee: Tool = {
  id: "certificate",
  name: label("支払証明書の手数料", "Certificate fee"),
  intro: label("証明書は、契約ごと・年度ごとに1通です。", "One certificate covers one contract for one fiscal year."),
  rules: ["certificateFee"],
  fields: () => [
    yearMonth("/from", label("最初の月", "First month")),
    yearMonth("/to", label("最後の月", "Last month")),
    number("/contracts", label("契約の数", "Contracts")),
  ],
  example: ({ app }) => ({ "/from": `${app.today.slice(0, 4)}-01`, "/to": app.today.slice(0, 7), "/contracts": "1" }),
  run: ({ app }, request) => {
    const result = app.engine.certificateFee(request);
    return { working: result, sum: result.total, figures: [[label("手数料", "Fee"), result.total, "yen"]] };
  },
};
