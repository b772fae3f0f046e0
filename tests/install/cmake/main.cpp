#include <fstream>
#include <iostream>
#include <nlohmann/json.hpp>
#include <sstream>
#include <string>

#include "api/engine.hpp"

std::string bundledFile(const std::string& name) {
  std::ostringstream text;
  text << std::ifstream(TARIFF_DIR "/" + name).rdbuf();
  return text.str();
}

int main() {
  // The core adapts nlohmann/json's lexer, which must leave this program's own use of the library as it was.
  if (nlohmann::json::parse("1.5") != 1.5) return 1;

  denkidai::Engine engine;
  for (const std::string series : {"fuel", "levy", "relief"}) {
    engine.call("addPrices", bundledFile("prices/" + series + ".json"));
  }
  engine.call("addTariff", bundledFile("nirai-denki.json"));
  std::cout << engine.call("bill", R"({"tariff": "nirai-denki", "plan": "metered-lighting",
      "period": {"from": "2022-07-10", "to": "2022-08-09"}, "usage": {"kwh": 260}})");
}
