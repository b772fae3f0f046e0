#include "contract/ask.hpp"

namespace denkidai::test {
namespace {

// Tax 100,000, of which 10,000 is in the levy: interest runs on 1,100,000 − 90,000 − 110,000 = 900,000.
constexpr std::string_view kLarge = R"("charge":1100000,"levy":110000)";

Answer pay(std::string_view tariff, std::string_view owed, std::string_view more = "", std::string_view amounts = "") {
  return askWith("payment", {tariff, R"("obligationDate":")" + std::string(owed) + "\"", more, amounts});
}

}  // namespace

TEST_CASE("the due date is the 30th day, moved past bank holidays") {
  CHECK(pay(kOkinawa, "2026-06-01").at("/dueDate") == "2026-07-01");   // A Wednesday.
  CHECK(pay(kOkinawa, "2026-06-04").at("/dueDate") == "2026-07-06");   // Saturday 4 July → Monday.
  CHECK(pay(kHokuriku, "2026-12-01").at("/dueDate") == "2027-01-04");  // 31 December to 3 January.
  CHECK(pay(kChubu, "2017-04-03").at("/dueDate") == "2017-05-08");     // 3 to 5 May, then a weekend.
  CHECK(pay(kNirai, "2026-06-04").at("/dueDate") == "2026-07-04");     // §19 moves nothing.
}

TEST_CASE("an early reading counts from the nominal reading day, where the terms say so") {
  CHECK(pay(kOkinawa, "2026-06-01", R"("referenceDate":"2026-06-03")").at("/dueDate") == "2026-07-03");
  CHECK(pay(kOkinawa, "2026-06-02", R"("referenceDate":"2026-06-01")").at("/dueDate") == "2026-07-02");
  const Answer islands = pay(kHokuriku, "2026-06-01", R"("referenceDate":"2026-06-03")");
  CHECK(islands.at("/dueDate") == "2026-07-01");
  CHECK(islands.assumes("input-not-used"));
}

TEST_CASE("insolvency brings the due date forward (Nirai §19(3), (4))") {
  const std::string event = R"("insolvency":{"date":"2026-06-15","resolvedOn":"2026-08-01"})";
  CHECK(pay(kNirai, "2026-05-10", event).at("/dueDate") == "2026-06-09");  // Already overdue.
  CHECK(pay(kNirai, "2026-06-10", event).at("/dueDate") == "2026-06-15");  // イ: the day itself.
  CHECK(pay(kNirai, "2026-06-15", event).at("/dueDate") == "2026-06-15");
  CHECK(pay(kNirai, "2026-06-16", event).at("/dueDate") == "2026-06-23");  // ロ: 7 days.
  CHECK(pay(kNirai, "2026-08-01", event).at("/dueDate") == "2026-08-31");  // Resolved: 30 days again.
}

TEST_CASE("a disaster defers four bills by a month (Hokuriku 附則4(1))") {
  const std::string june = R"("disaster":{"date":"2026-06-10"})";
  CHECK(pay(kHokuriku, "2026-05-01", june).at("/dueDate") == "2026-06-01");  // April's bill: not covered.
  CHECK(pay(kHokuriku, "2026-06-01", june).at("/dueDate") == "2026-08-03");  // May's: 1 July → Saturday 1 August.
  CHECK(pay(kHokuriku, "2026-09-01", june).at("/dueDate") == "2026-11-02");  // August's: 1 October → Sunday.
  CHECK(pay(kHokuriku, "2026-10-01", june).at("/dueDate") == "2026-11-02");  // September's: Saturday 31 October.
  CHECK(pay(kHokuriku, "2026-10-01", june).assumes("disaster-relief-not-applied"));
  // The bill of the month before counts only if it was not yet due: 5 May + 30 days is 4 June.
  CHECK(pay(kHokuriku, "2026-05-05", june, R"("billingMonth":"2026-05")").at("/dueDate") == "2026-06-04");
  // Due on the day of the disaster, 10 June, it is deferred to 10 July.
  CHECK(pay(kHokuriku, "2026-05-11", june, R"("billingMonth":"2026-05")").at("/dueDate") == "2026-07-10");
  // The disaster's own month is deferred whenever it is due: 2 July → Sunday 2 August.
  CHECK(pay(kHokuriku, "2026-06-02", june).at("/dueDate") == "2026-08-03");
  // The rule's first day counts: Saturday 31 May → Monday 2 June → 2 July.
  CHECK(pay(kHokuriku, "2025-05-01", R"("disaster":{"date":"2025-04-01"})").at("/dueDate") == "2025-07-02");
  // The request is due by the end of the sixth month, and the disaster must be from April 2025.
  CHECK(pay(kHokuriku, "2026-07-01", R"("disaster":{"date":"2026-06-10","appliedOn":"2026-12-31"})").at("/dueDate") ==
        "2026-08-31");
  CHECK(pay(kHokuriku, "2026-07-01", R"("disaster":{"date":"2026-06-10","appliedOn":"2027-01-01"})").at("/dueDate") ==
        "2026-07-31");
  CHECK(pay(kHokuriku, "2025-04-01", R"("disaster":{"date":"2025-03-31"})").at("/dueDate") == "2025-05-01");
}

TEST_CASE("late interest runs on the charge without tax and levy") {
  // 900,000 × 10% × 20/365 = 4,931.5
  const Answer late = pay(kOkinawa, "2026-06-01", R"("paidOn":"2026-07-21")", kLarge);
  CHECK(late.at("/daysLate") == "20");
  CHECK(late.at("/lateInterest") == "4931");
  CHECK(pay(kOkinawa, "2026-06-01", R"("paidOn":"2026-06-20")", kLarge).at("/daysLate") == "0");
  const Answer borrowed = pay(kAlpha, "2026-06-01", R"("paidOn":"2026-07-21")", kLarge);
  CHECK(borrowed.at("/lateInterest") == "4931");
  CHECK(borrowed.assumes("tariff-note"));
}

TEST_CASE("once the grace has passed, every day counts") {
  CHECK(pay(kNirai, "2026-06-01", R"("paidOn":"2026-07-16")", kLarge).at("/lateInterest") == "0");
  // 900,000 × 14.6% × 16/365 = 5,760
  CHECK(pay(kNirai, "2026-06-01", R"("paidOn":"2026-07-17")", kLarge).at("/lateInterest") == "5760");
  CHECK(
      pay(kNirai, "2026-06-01", R"("paidOn":"2026-07-17","debitDelayedBySupplier":true)", kLarge).at("/lateInterest") ==
      "0");
}

TEST_CASE("Chubu's interest is net of 8% tax, and stops when the contract ends (§29(2))") {
  // 108,000 − (8,000 − 800) − 10,800 = 90,000, due on 5 October.
  const auto interest = [](std::string_view ended) {
    return pay(kChubu, "2017-09-05", R"("paidOn":"2017-12-17","charge":108000,"levy":10800)", ended)
        .at("/lateInterest");
  };
  CHECK(interest("") == "1800");                                   // × 10% × 73/365
  CHECK(interest(R"("contractEndedOn":"2017-10-25")") == "493");   // × 10% × 20/365 = 493.2
  CHECK(interest(R"("contractEndedOn":"2017-10-15")") == "0");     // Within the 10 days.
  CHECK(interest(R"("contractEndedOn":"2017-09-05")") == "1800");  // The last bill, not yet overdue at the end.
}

TEST_CASE("the excess charge bears interest only where the terms say so (Okinawa §29(2))") {
  const std::string more = R"("paidOn":"2026-07-21","excessCharge":550000)";
  const Answer late = pay(kOkinawa, "2026-06-01", more, kLarge);
  CHECK(late.line("excess-interest") == "2739");  // 500,000 × 10% × 20/365 = 2,739.7
  CHECK(late.at("/lateInterest") == "7670");      // 4,931 + 2,739
  const Answer islands = pay(kHokuriku, "2026-06-01", more, kLarge);
  CHECK(islands.at("/lateInterest") == "4931");
  CHECK(islands.assumes("input-not-used"));
}

TEST_CASE("supply can be stopped, or the contract ended, once the wait after the due date has run out") {
  CHECK(pay(kOkinawa, "2026-06-01").at("/stopFrom") == "2026-07-22");  // 1 July + 20 whole days.
  CHECK(pay(kOkinawa, "2026-06-01").at("/stopEndsContract") == "false");
  CHECK(pay(kOkinawa, "2026-06-01", R"("remotePlace":true)").at("/stopFrom") == "2026-08-01");  // 附則4: 30 days.
  CHECK(pay(kHokuriku, "2026-06-01", R"("remotePlace":true)").at("/stopFrom") == "2026-07-22");
  CHECK(pay(kAlpha, "2026-06-01", R"("remotePlace":true)").at("/stopFrom") == "2026-08-01");
  CHECK(pay(kAlpha, "2026-06-01").at("/stopEndsContract") == "true");
  CHECK(pay(kChubu, "2017-09-05").at("/stopFrom") == "2017-10-26");
  CHECK(pay(kNirai, "2026-06-01").at("/stopFrom") == "2026-07-02");
}

TEST_CASE("a date outside the time of the terms is remarked on") {
  CHECK_FALSE(pay(kChubu, "2019-10-01").assumes("terms-not-in-force"));
  CHECK(pay(kChubu, "2019-10-02").assumes("terms-not-in-force"));
  CHECK(pay(kNirai, "2022-05-31").assumes("terms-not-in-force"));
}

TEST_CASE("payment refuses amounts that are missing or impossible") {
  CHECK(pay(kNirai, "2026-06-01", R"("paidOn":"2026-08-01","charge":100)").error() == "invalid-request /levy");
  CHECK(pay(kNirai, "2026-06-01", R"("charge":100,"levy":101)").error() == "invalid-request /levy");
  CHECK(pay(kNirai, "2026-06-01", R"("charge":100.5,"levy":1)").error() == "invalid-request /charge");
  CHECK(pay(R"("tariff":"none")", "2026-06-01").error() == "unknown-tariff /tariff");
}

TEST_CASE("a deposit is at most three months' charge, and earns 0.2% up to the day before its return") {
  const std::string held = R"("amount":3000000,"depositedOn":"2025-01-10","returnedOn":"2025-07-29")";
  const Answer deposit =
      askWith("deposit", {kOkinawa, held, R"("monthlyCharge":900000,"contractEndsOn":"2025-06-30")"});
  CHECK(deposit.at("/ceiling") == "2700000");
  CHECK(deposit.assumes("above-ceiling"));
  CHECK(deposit.at("/interest") == "3287");         // 3,000,000 × 0.2% × 200/365 = 3,287.7
  CHECK(deposit.at("/heldUntil") == "2025-08-28");  // The 60th day, counting 30 June.
  const Answer offered = askWith("deposit", {kChubu, held, R"("offeredOn":"2025-04-20","unpaid":50000)"});
  CHECK(offered.at("/interest") == "1643");  // 100 days: 1,643.8
  CHECK(offered.at("/total") == "2951643");  // 3,000,000 + 1,643 − 50,000
  CHECK(offered.at("/heldUntil") == "2027-01-09");
  CHECK(askWith("deposit", {kHokuriku, held}).at("/interest") == "0");  // §32(5)
  CHECK(askWith("deposit", {kNirai, held}).error() == "invalid-request /tariff");
  CHECK(askWith("deposit", {kChubu, R"("amount":1,"depositedOn":"2025-01-10","returnedOn":"2025-01-09")"}).error() ==
        "invalid-request /returnedOn");
}

TEST_CASE("an advance payment is set against the bills in turn") {
  const Answer advance =
      askWith("advancePayment", {kOkinawa, R"("monthlyCharge":400,"amount":1000,"charges":[450,380,300])"});
  CHECK(advance.at("/ceiling") == "1200");
  CHECK(advance.line("applied") == "-450 -380 -170");
  CHECK(advance.at("/stillDue") == "130");
  CHECK(askWith("advancePayment", {kChubu, R"("amount":1000,"charges":[450])"}).at("/total") == "550");
  CHECK(askWith("advancePayment", {kHokuriku, R"("plan":"temporary-power","monthlyCharge":400)"}).at("/ceiling") ==
        "1200");
  CHECK(askWith("advancePayment", {kHokuriku, R"("plan":"commercial","monthlyCharge":400)"}).error() ==
        "invalid-request /plan");
}

TEST_CASE("the penalty is three times what was evaded, over at most six months when the period is unknown") {
  std::string months = R"("months":[{"properCharge":9000,"billedCharge":0})";
  for (int month = 0; month < 6; ++month) months += R"(,{"properCharge":5000,"billedCharge":4000})";
  months += "]";
  for (const std::string_view tariff : {kOkinawa, kChubu, kHokuriku}) {
    CHECK(askWith("penalty", {tariff, months}).at("/total") == "45000");  // (9,000 + 6 × 1,000) × 3
    CHECK(askWith("penalty", {tariff, months, R"("periodUnknown":true)"}).at("/total") == "18000");
  }
  const Answer passedOn = askWith("penalty", {kNirai, R"("networkCharge":12000)"});  // §28: not tripled.
  CHECK(passedOn.at("/total") == "12000");
  CHECK(passedOn.assumes("tariff-note"));
}

TEST_CASE("a certificate covers one contract from April to March (Nirai §20(8))") {
  CHECK(askWith("certificateFee", {kNirai}).at("/total") == "220");
  CHECK(askWith("certificateFee", {kNirai, R"("from":"2025-04","to":"2026-03")"}).at("/total") == "220");
  // Two years × three contracts × 220
  CHECK(askWith("certificateFee", {kNirai, R"("from":"2025-03","to":"2025-04","contracts":3)"}).at("/total") == "1320");
}

}  // namespace denkidai::test
