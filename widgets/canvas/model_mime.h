#pragma once

namespace nines {

/// The type of a model that is dragged onto a canvas. The data is the model's id, in decimal digits.
inline constexpr const char* modelMimeType = "application/x-nines-model";

} // namespace nines
