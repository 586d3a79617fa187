#pragma once

#include "core/io/project/json_members.h"
#include "core/model/project.h"
#include "core/storage/json_text.h"

// The member "style" of a project, a model or an analysis: an object of texts.
namespace nines {

StyleSettings readStyle(JsonMembers& members);
/// Adds nothing for an empty one.
json::Object& addStyle(json::Object& object, const StyleSettings& style);

} // namespace nines
