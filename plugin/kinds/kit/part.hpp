// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <functional>
#include <memory>
#include <stdexcept>
#include <typeindex>

#include "analytic/core/result.hpp"
#include "analytic/core/sketch.hpp"
#include "analytic/strength/stock.hpp"

namespace trunnion {

/// A part of any kind. It hides the kind's struct, so that only the kind's own files include that.
/// A reader makes one with handbook_only() or with_solid().
struct Part {
  std::type_index type;
  std::shared_ptr<const void> value;

  std::function<Result(const Findings&)> assess;
  /// With no stock, the part has no ruling size, and so a grade's weakest strengths.
  std::function<std::optional<Stock>(Bodies)> stock;

  /// These two are empty for a part that has no solid.
  std::function<std::vector<std::string>()> comparison_names;
  std::function<std::vector<SketchView>()> sketch;
};

/// A calculation with no solid. Its struct needs assess() and stock_of() beside it.
template <class Element>
Part handbook_only(Element element) {
  const auto kept = std::make_shared<const Element>(std::move(element));
  return {.type = typeid(Element),
          .value = kept,
          .assess = [kept](const Findings& findings) { return assess(*kept, findings); },
          .stock = [kept](Bodies bodies) { return stock_of(*kept, bodies); }};
}

/// The struct that the part was made from. To ask for another is our own mistake.
template <class Element>
const Element& part_as(const Part& part) {
  if (part.type != typeid(Element)) throw std::logic_error("the part is of another kind");
  return *static_cast<const Element*>(part.value.get());
}

/// A part that has a solid and a finite-element model. Its struct also needs comparison_names() and
/// sketch_of(), and a line in its family's modellers().
template <class Element>
Part with_solid(Element element) {
  Part part = handbook_only(std::move(element));
  const std::shared_ptr<const Element> kept = std::static_pointer_cast<const Element>(part.value);
  part.comparison_names = [kept] { return comparison_names(*kept); };
  part.sketch = [kept] { return sketch_of(*kept); };
  return part;
}

}  // namespace trunnion
