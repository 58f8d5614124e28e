# SPDX-License-Identifier: GPL-2.0-or-later
"""A part in the tree. Documents name this module and its class, so neither can be renamed."""

from pathlib import Path
from typing import Any, Callable, ClassVar, Optional

from .proxy import Stateless
from .wording import FAILS, STALE


def icon(name: str) -> str:
    return str(Path(__file__).with_name("icons") / f"{name}.svg")


class ViewProvider(Stateless):
    # The editor is built on parts, so a part cannot import it. init_gui hands it over.
    open_editor: ClassVar[Optional[Callable[[Any], None]]] = None
    status = ""

    def attach(self, view: Any) -> None:
        self.status = getattr(view.Object, "Status", "")

    def updateData(self, part: Any, name: str) -> None:
        if name == "Status":
            self.status = part.Status
            part.ViewObject.signalChangeIcon()

    def getIcon(self) -> str:
        return icon("fails" if FAILS in self.status else
                    "stale" if STALE in self.status else "part")

    def doubleClicked(self, view: Any) -> bool:
        if ViewProvider.open_editor is None:
            return False
        ViewProvider.open_editor(view.Object)
        return True
