// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>
#include <vector>

#include "plugin/input/parameter.hpp"

// The trade's other words for kinds, lists and keys. One is taken only where it can mean nothing
// else. A hint offers only what a word can mean, and never a key that is merely spelt alike.
namespace trunnion {

/// The kinds, of those named, that the word stands for. Where there is just one, it is meant.
std::vector<std::string> kinds_called(const std::string& word,
                                      const std::vector<std::string>& kinds);

/// "keyseat" for "Keyways". Any other word comes back folded.
std::string usual_list_name(const std::string& word);

/// The parameter that the word is another name for, or null.
const Parameter* parameter_called(const std::string& word,
                                  const std::vector<Parameter>& parameters);

/// " Did you mean 'NAME'?" for a word that names none of them, or "".
std::string key_hint(const std::string& word, const std::vector<Parameter>& parameters);
std::string list_hint(const std::string& word, const std::vector<EntryList>& lists);

/// " Did you mean 'A' or 'B'?", or "" for no names.
std::string offer_of(const std::vector<std::string>& names);

}  // namespace trunnion
