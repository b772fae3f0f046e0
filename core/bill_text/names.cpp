#include "bill_text/names.hpp"

#include <algorithm>

#include "text/lists.hpp"

namespace denkidai::bill_text {
namespace {

/// Shorter names, such as 中電, turn up inside other words.
constexpr std::size_t kShortestName = 3;
/// From this length, a name is still found with one character misread.
constexpr std::size_t kShortestMisreadName = 5;
constexpr std::size_t kMaxMentions = 8;

/// In the order of `Area`.
constexpr std::array<std::string_view, kAreaNames.size()> kAreaWords{"北海道", "東北", "東京", "中部", "北陸",
                                                                     "関西",   "中国", "四国", "九州", "沖縄"};

enum Score : int {
  kNamedScore = 100,
  kAliasScore = 80,
  kMisreadScore = 40,
  kSupplyPointScore = 8,
  kPlanLabelScore = 4,
  kAreaBesideScore = 2,
  kAreaWordScore = 1,
};

std::string_view withoutNote(std::string_view name) {
  return name.substr(0, std::min(name.find("（"), name.find(' ')));
}

/// Another digit, or another letter where one stands alone, is no misreading: プランA is not プランB.
bool tellsPlansApart(char32_t printed, const std::u32string& word, std::size_t place) {
  const bool inWord = place >= 2 && isLetter(word[place - 1]) && isLetter(word[place - 2]);
  return (isLetter(printed) && isLetter(word[place]) && !inWord) || (isDigit(printed) && isDigit(word[place]));
}

/// The first places where a name stands.
std::vector<Place> placesOf(const Page& page, std::string_view name, bool misread) {
  const std::u32string word = fold(name).characters;
  const std::u32string& text = page.text.characters;
  std::vector<Place> places;
  if (word.size() < (misread ? kShortestMisreadName : kShortestName)) return places;
  for (std::size_t begin = 0; begin + word.size() <= text.size() && places.size() < kMaxMentions; ++begin) {
    int faults = misread ? 0 : 1;
    for (std::size_t i = 0; i < word.size() && faults < 2; ++i) {
      const char32_t c = text[begin + i];
      if (c != word[i]) faults += tellsPlansApart(c, word, i) ? 2 : 1;
    }
    const std::size_t end = begin + word.size();
    if (faults >= 2 || text.find(U'\n', begin) < end) continue;
    const auto continues = [&](std::size_t place) {
      return isLetter(page.text.at(place - 1)) && isLetter(page.text.at(place)) && !page.text.gapBefore(place);
    };
    if (!continues(begin) && !continues(end) && page.text.at(begin - 1) != U'@') places.push_back({begin, end});
  }
  return places;
}

bool isInside(const Place& inner, const Place& outer) {
  return outer.begin <= inner.begin && inner.end <= outer.end && outer.end - outer.begin > inner.end - inner.begin;
}

Meanings meaningsOfLine(const Page& page, const Place& place) {
  return page.meaningsIn(page.lineStart(place.begin), page.lineEnd(place.begin));
}

struct Mention : Place {
  const Plan* plan;
  int score;
};

void addMentions(std::vector<Mention>& mentions, const Page& page, const Plan& plan, bool companyNamed) {
  const auto add = [&](std::string_view name, int score) {
    for (const Place& place : placesOf(page, name, score == kMisreadScore)) {
      if ((meaningsOfLine(page, place) & kComparison) != 0) continue;
      const std::size_t start = page.lineStart(place.begin);
      const bool labelled =
          (page.meaningsIn(start == place.begin && start > 0 ? page.lineStart(start - 1) : start, place.begin) &
           (kPlan | kContract)) != 0;
      const Place line{start, page.lineEnd(place.begin)};
      const bool areaBeside = namedIn(page, line, kAreaWords.at(static_cast<std::size_t>(plan.area)));
      mentions.push_back(
          {place, &plan, score + (labelled ? kPlanLabelScore : 0) + (areaBeside ? kAreaBesideScore : 0)});
    }
  };
  add(plan.name.ja, kNamedScore);
  if (!companyNamed) return;
  add(plan.name.ja, kMisreadScore);
  add(withoutNote(plan.name.ja), kAliasScore);
  for (const std::string& alias : plan.aliases) {
    // An alias that several plans share, such as オール電化, names a kind of plan.
    const auto shares = [&](const Plan& other) { return other.name != plan.name && contains(other.aliases, alias); };
    const bool shared = anyOf(plan.tariff->plans, shares);
    add(alias, shared ? kMisreadScore : kAliasScore);
  }
}

/// Whether a label such as 契約種別 is followed by a name that ends in プラン.
bool printsPlanName(const Page& page) {
  return anyOf(page.labels, [&](const Label& label) {
    return label.meanings == kPlan && page.text.has(label.begin, U"フラン") && !page.text.gapBefore(label.begin) &&
           (page.meaningsIn(page.lineStart(label.begin), label.begin) & kPlan) != 0;
  });
}

}  // namespace

bool namedIn(const Page& page, const Place& stretch, std::string_view name) {
  const std::u32string word = fold(withoutNote(name)).characters;
  const auto text = std::u32string_view(page.text.characters).substr(stretch.begin, stretch.end - stretch.begin);
  return !word.empty() && text.find(word) != std::u32string_view::npos;
}

std::vector<NamedCompany> findCompanies(const Page& page, const Catalog& catalog) {
  std::vector<NamedCompany> found;
  for (const bool misread : {false, true}) {
    for (const auto& [id, entry] : catalog.entries()) {
      const Tariff& tariff = *entry.tariff;
      const auto add = [&](const std::string& name) {
        // 東京電力 and 東北電力 differ in one character, so only a long name may be misread.
        if (misread && fold(name).characters.size() <= kShortestMisreadName + 1) return;
        for (const Place& place : placesOf(page, name, misread)) found.push_back({place, &tariff});
      };
      add(tariff.name.ja);
      add(tariff.company.ja);
      for (const std::string& alias : tariff.aliases) add(alias);
    }
    if (!found.empty()) break;
  }
  return found;
}

void keepRetailers(std::vector<NamedCompany>& companies, const Page& page) {
  std::vector<NamedCompany> kept;
  for (const NamedCompany& company : companies) {
    const auto covers = [&](const NamedCompany& other) { return isInside(company, other); };
    if (anyOf(companies, covers)) continue;
    if ((page.meaningsIn(company.end, company.end + 1) & kGrid) != 0) continue;
    if ((meaningsOfLine(page, company) & kComparison) == 0) kept.push_back(company);
  }
  companies = std::move(kept);
}

std::vector<PlanCandidate> findPlans(const Page& page, const Catalog& catalog,
                                     const std::vector<NamedCompany>& companies) {
  std::vector<PlanCandidate> all;
  std::vector<Mention> mentions;
  // Retailers copy the incumbents' plans, names and prices alike. So a plan's name says nothing beside that of a
  // company that is not listed.
  if (companies.empty() && page.mentions(kCompany)) return all;
  for (const auto& [id, entry] : catalog.entries()) {
    const Tariff* tariff = entry.tariff.get();
    const bool companyNamed = anyOf(companies, [&](const NamedCompany& company) { return company.tariff == tariff; });
    if (!companyNamed && (!companies.empty() || tariff->example)) continue;
    for (const Plan& plan : tariff->plans) {
      if (plan.versions.empty()) continue;
      all.push_back({&plan, companyNamed});
      addMentions(mentions, page, plan, companyNamed);
    }
  }
  std::vector<PlanCandidate> ranked;
  for (PlanCandidate& candidate : all) {
    for (const Mention& mention : mentions) {
      if (mention.plan != candidate.plan) continue;
      const auto covers = [&](const Mention& other) { return other.score >= kAliasScore && isInside(mention, other); };
      if (!anyOf(mentions, covers)) candidate.score = std::max(candidate.score, mention.score);
    }
    candidate.named = candidate.score >= kAliasScore;
    if (!candidate.named && !candidate.companyNamed) continue;
    // The company has plans that are not listed, and some of them copy the prices of a listed one.
    if (candidate.score == 0 && printsPlanName(page) && candidate.plan->name.ja.find("プラン") == std::string::npos)
      continue;
    const Area area = candidate.plan->area;
    if (page.area == area) candidate.score += kSupplyPointScore;
    if (namedIn(page, {0, page.text.characters.size()}, kAreaWords.at(static_cast<std::size_t>(area))))
      candidate.score += kAreaWordScore;
    const auto lower = [&](const PlanCandidate& other) { return other.score < candidate.score; };
    ranked.insert(std::find_if(ranked.begin(), ranked.end(), lower), candidate);
  }
  return ranked;
}

}  // namespace denkidai::bill_text
