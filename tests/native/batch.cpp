// The native core as a filter, to compare with the wasm build. A line in is `LANGUAGE OPERATION REQUEST`.
#include <clocale>
#include <iostream>
#include <string>

#include "api/engine.hpp"

int main() {
  // A host program may take its locale from the environment, and that must change no answer.
  std::setlocale(LC_ALL, "");
  denkidai::Engine engine;
  std::string language;
  std::string operation;
  std::string request;
  while (std::cin >> language >> operation && std::cin.ignore() && std::getline(std::cin, request)) {
    std::cout << engine.call(operation, request,
                             language == "en" ? denkidai::Language::English : denkidai::Language::Japanese)
              << '\n';
  }
}
