#include "bill_text/vocabulary.hpp"

#include "tariff/plan.hpp"

namespace denkidai::bill_text {
namespace {

struct Entry {
  Meanings meanings;
  std::string_view words;  ///< Separated by commas.
};

// The longest word at a place wins. Most are short stems, so that a label survives a character that OCR misreads.
constexpr Entry kEntries[] = {
    {kBilled,
     "請求,求金額,求予定,支払金額,支払い金額,支払額,支払い額,支払予定額,支払合計,振替金額,振替予定金額,振替額,引落額,"
     "引落金額,引き落とし額,引き落とし金額,amount due,amount billed"},
    {kTotal, "合計,小計,料金計,総額,利用金額,利用料金,利用額,使用料金,確定金額,確定料金,今月の料金,total"},
    {kTotal | kElectricity, "電気料金,電気代,でんき料金,でんき代,電気ご利用料金,電気分"},
    {kReceipt, "領収金額,領収額,収金額"},
    {kTax, "消費税,費税等,内税,税額,tax"},
    {kBasic, "基本料,本料金,最低料金,最低月額,basic charge,demand charge,minimum charge"},
    {kEnergy, "電力量料,量料金,段料金,段階,段目,1段,2段,3段,energy charge"},
    {kAdjustment, "燃料,燃調,料費調,費調整,費等調整,離島,ユニバーサル,市場価格調整,市場調整,fuel"},
    {kRelief, "支援,激変緩和,負担軽減,政府,補助,国の値引,国による,subsidy"},
    {kLevy, "再エネ,再生可能,再生可能エネルギー,賦課,課金,発電促進,renewable"},
    {kDiscount, "割引,値引,セット割,ガスセット,振替割,discount"},
    {kCharge, "容量拠出,拠出金,電源調達,調達調整,安定供給,手数料,発行料,延滞,遅収,制度対応"},
    {kIncluded, "うち,再掲"},
    {kUnrelated, "託送,賠償負担,廃炉,繰越,入金,累計,年間,平均,目安"},
    {kUnrelated | kPoints, "ポイント,クーポン,充当,point"},
    {kUnitPrice, "単価,あたり,当たり,につき"},
    {kUsage, "使用量,用量,使用電力量,電力量,利用量,電気使用量,kwh,usage"},
    {kMeter, "指示数,指針,示数,前月指示数,前回指示数,前月指針,前回指針,前月の指示数,前回の指示数"},
    {kDayBand, "昼,デイ,日中"},
    {kNightBand, "夜,ナイト"},
    {kOtherBand,
     "朝晩,リビング,ホームタイム,ピーク,休日,ホリデー,ウィークエンド,夏季,その他季,ファミリータイム,ライフタイム"},
    {kContract, "契約,アンペア,容量"},
    {kDemand, "最大需要,最大需要電力,最大電力,最大使用電力,デマンド"},
    {kPowerFactor, "力率"},
    {kPlan, "契約種別,種別,プラン,メニュー,契約名"},
    {kPeriod, "期間,請求期間,請求対象期間,period"},
    {kReadingDay, "検針日,検針月日,計量日,検針年月日"},
    {kMonth, "年月,請求月,請求年月,対象月,利用月,使用月,請求振込年月"},
    {kPast, "昨年,前年,去年,前月,先月,前回,前々月,過去,previous,last year,last month"},
    {kPast | kReceiptTitle, "領収証,領収書,領収済"},
    {kNext, "翌月,来月,次回,次月,予測,next"},
    {kCurrent, "当月,今月,今回"},
    {kGas, "ガス,水道"},
    {kElectricity, "電気,電灯,使用電力,低圧電力"},
    {kElectricity | kCompany, "でんき,電力"},
    {kElectricity | kContract, "契約電力"},
    {kSold, "売電,購入電力,購入料金,購入金額,買取,受給,太陽光"},
    {kCompany, "株,合同会社,エナジー,エネルギー,組合"},
    {kGrid, "パワーグリッド,ネットワーク,送配電,エリア,管内,pg"},
    {kComparison, "比べ,比較,おすすめ,オススメ,切り替え,切替,なら,停電のお問,停電に関する"},
    // Some handheld printers have only kana.
    {kBilled, "セイキュウガク,セイキュウキンガク,セイキュウヨテイ"},
    {kUsage, "シヨウリョウ"},
    {kBasic, "キホンリョウ,サイテイリョウ"},
    {kEnergy, "デンリョクリョウリョウ"},
    {kAdjustment, "ネンリョウ"},
    {kLevy, "サイエネ"},
    {kNoMeaning,
     "請求書,請求明細,請求内訳,請求額内訳,請求内容,請求日,請求先,請求番号,請求のお知らせ,使用量のお知らせ,"
     "電気料金等,電気料金のお知らせ,電気料金明細,電気料金請求書,消費税込,消費税等込,消費税を含む,消費税含む,"
     "契約番号,契約者,おうち,オール電化"},
};

/// In the order of `kBillLabelKinds`.
constexpr std::array<Meanings, kBillLabelKinds.size()> kOwnMeanings{
    kBilled, kBasic, kEnergy, kAdjustment, kRelief, kLevy, kDiscount, kCharge, kUsage, kPeriod, kUnrelated};

}  // namespace

std::vector<Word> commonWords() {
  std::vector<Word> words;
  for (const Entry& entry : kEntries) {
    words.push_back({{}, entry.meanings});
    for (const char32_t c : fold(entry.words).characters) {
      if (c == U',') {
        words.push_back({{}, entry.meanings});
      } else {
        words.back().text += c;
      }
    }
  }
  return words;
}

void addOwnWords(std::vector<Word>& words, const json::Node& tariffFile) {
  for (std::size_t kind = 0; kind < kBillLabelKinds.size(); ++kind) {
    for (const json::Node& label : tariffFile["billLabels"][kBillLabelKinds[kind]].items(kMaxAliases))
      words.push_back({fold(label.text().ja).characters, kOwnMeanings[kind]});
  }
}

}  // namespace denkidai::bill_text
