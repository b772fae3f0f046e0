// Layouts that were kept aside while the reader was built, to measure it on shapes that it was not fitted to.
import { addDays } from "../generate/random.mjs";

const bands = (bill) => bill.bands.map(({ name, kwh }) => `${name}ご使用量\t${kwh} kWh`);

export const LATER_LAYOUTS = {
  "a phone app with a history": (b, s) => [
    "9:41\t5G 87%",
    `${b.company} マイページ`,
    `${s.month(b.month)}の電気代`,
    s.yen(b.total),
    `前月比 ${s.yen(b.total - b.before.total)}`,
    `使用量 ${b.kwh} kWh`,
    ...bands(b),
    s.period(b.period),
    `ご契約\t${b.planName} / ${b.size}`,
    "内訳",
    ...b.lines.map(({ label, amount }) => `${label}\t${s.yen(amount)}`),
    "これまでのご請求",
    `${s.month(b.before.month)}\t${b.before.kwh} kWh\t${s.yen(b.before.total)}`,
    "保有ポイント 1,250 pt",
  ],
  "an invoice with the working in each line": (b, s) => [
    `請求書\t発行日 ${s.day(addDays(b.period.to, 3))}`,
    "登録番号 T1234567890123",
    `${b.company}株式会社`,
    `お支払期限 ${s.day(addDays(b.period.to, 31))}`,
    `料金メニュー：${b.planName}\t${b.size && `契約容量：${b.size}`}`,
    `算定期間：${s.period(b.period)}（30日間）`,
    `使用電力量：${s.number(b.kwh)}kWh`,
    ...bands(b),
    ...b.lines.map(({ label, price, kwh, amount }) =>
      [label, price ? `${s.number(price, 2)}円/kWh × ${kwh}kWh` : "", s.yen(amount)].join("\t"),
    ),
    `10%対象 ${s.yen(b.total)}\t内消費税 ${s.yen(b.tax)}`,
    `今回お支払額\t${s.yen(b.total)}`,
  ],
  "a slip in two columns": (b, s) => {
    const left = [
      `${b.planName} ${b.size}`,
      `ご使用量 ${b.kwh}kWh`,
      `今回指示数 ${b.meter + b.kwh}`,
      `前回指示数 ${b.meter}`,
      `前年同月 ${b.lastYearKwh}kWh`,
    ];
    const right = b.lines.map(({ label, amount }) => `${label} ${s.yen(amount)}`);
    return [
      `検針票\t${s.month(b.month)}\t${b.company}`,
      `前回検針日 ${s.day(b.period.from)}\t今回検針日 ${s.day(addDays(b.period.to, 1))}`,
      ...Array.from({ length: Math.max(left.length, right.length) }, (_, i) => `${left[i] ?? ""}\t${right[i] ?? ""}`),
      ...bands(b),
      `ご請求予定額 ${s.yen(b.total)}\t次回検針日 ${s.day(addDays(b.period.to, 31))}`,
    ];
  },
  "a letter in sentences": (b, s) => [
    `${b.company}からのお知らせです。`,
    `${s.month(b.month)}の電気料金は${s.yen(b.total)}（税込）に確定しました。`,
    `${s.period(b.period)}のご使用量は${b.kwh}kWhで、前年同月（${b.lastYearKwh}kWh）を上回りました。`,
    ...bands(b),
    `ご契約は${b.planName}（${b.size}）です。`,
    `今月の燃料費調整単価は${s.yen(b.unit, 2)}/kWh、来月は${s.yen(b.unit - 0.21, 2)}/kWhです。`,
  ],
  "a CSV export": (b, s) => [
    `"事業者","${b.company}"`,
    `"対象月","${s.month(b.month)}"`,
    `"プラン","${b.planName}","${b.size}"`,
    `"使用量(kWh)","${b.kwh}"`,
    ...b.bands.map(({ name, kwh }) => `"${name}(kWh)","${kwh}"`),
    ...b.lines.map(({ label, amount }) => `"${label}(円)","${amount}"`),
    `"ご利用金額(円)","${b.total}"`,
  ],
};
