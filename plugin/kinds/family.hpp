// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string_view>
#include <variant>
#include <vector>

// How a family of kinds, such as the screws, joins the catalogue.
namespace trunnion {

struct Kind;

/// A run builds only the kind that it names: all their tables together would take longer than a
/// check.
struct KindMaker {
  std::string_view name;
  Kind (*make)();
};

/// One variant with the alternatives of them all.
template <class First, class... Others>
struct Joined {
  using type = First;
};
template <class... First, class... Second, class... Others>
struct Joined<std::variant<First...>, std::variant<Second...>, Others...>
    : Joined<std::variant<First..., Second...>, Others...> {};

}  // namespace trunnion
