#pragma once

#include "app/widgets/ui.hpp"
#include "io/table_writer.hpp"

namespace pixelstep {

/// Cuts a small button off the right of a table's title. Its menu copies the table as text, Markdown or LaTeX.
/// The landmarks are "copy/ID", and "copy/text" and so on.
void drawCopyMenu(Ui& ui, const std::string& id, Rect& title, const std::function<TableSource()>& table);

}  // namespace pixelstep
