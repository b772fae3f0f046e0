// FNV-1a. It tells versions of a file apart; it is no defence against forgery.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace denkidai {

class Fingerprint {
 public:
  void addNumber(std::int32_t number) { hash_ = (hash_ ^ static_cast<std::uint32_t>(number)) * kPrime; }
  void add(std::string_view text) {
    for (const char c : text) addNumber(static_cast<unsigned char>(c));
    addNumber(0);
  }
  /// For the members of a set: the order in which they are included makes no difference.
  void include(const Fingerprint& member) { hash_ += member.hash_ * kPrime * kPrime; }

  [[nodiscard]] std::string hex() const {
    static constexpr std::string_view kDigits = "0123456789abcdef";
    std::string text;
    for (unsigned shift = 60; shift >= 16; shift -= 4) text += kDigits[(hash_ >> shift) & 0xFU];
    return text;
  }

 private:
  static constexpr std::uint64_t kPrime = 0x100000001B3;
  std::uint64_t hash_ = 0xCBF29CE484222325;
};

}  // namespace denkidai
