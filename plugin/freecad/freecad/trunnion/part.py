# SPDX-License-Identifier: GPL-2.0-or-later
"""The document object. Documents name this module and its class, so neither can be renamed."""

import functools
import tempfile
from pathlib import Path
from typing import Any

import FreeCAD

from . import properties, verification
from .program import Error, Json, identity, run
from .proxy import Stateless
from .view_provider import ViewProvider
from .wording import status_of

READ_ONLY, HIDDEN, OUTPUT = 1, 4, 8


class TrunnionPart(Stateless):
    def execute(self, part: Any) -> None:
        try:
            result = check(part)
            shape = shape_of(identity(), tuple(verification.present_case(part)), result["solid"])
            properties.show_worked_out(part, result["inputs"])
        except Exception as error:  # whatever it is, an earlier "Passes" must not stand
            # The last good shape stays. Raising is how FreeCAD learns to mark the part.
            part.Status = f"Error: {error}"
            raise Error(f"{part.Label}: {error}") from None
        part.Shape = shape
        part.Status = status_of(verification.latest_result(verification.current(part), result),
                                verification.is_stale(part))

    def onChanged(self, part: Any, name: str) -> None:
        if name == "Keys" and "Restore" not in part.State:
            properties.arrange(part)

    def onDocumentRestored(self, part: Any) -> None:
        if part.TrunnionFormat <= properties.FORMAT:
            properties.arrange(part)
        add_view_provider(part)  # one saved without the GUI has none


def is_part(thing: Any) -> bool:
    # A link to a part passes on its properties, but is not of its type.
    return bool(thing.TypeId == "Part::FeaturePython" and isinstance(thing.Proxy, TrunnionPart))


def revive(document: Any) -> None:
    """Saving without the workbench drops a part's proxy, and keeps all else."""
    for thing in document.findObjects("Part::FeaturePython"):
        if "TrunnionFormat" in thing.PropertiesList and thing.Proxy is None:
            thing.Proxy = TrunnionPart()
            thing.Proxy.onDocumentRestored(thing)
            thing.touch()  # a value may have been changed there


def add_view_provider(part: Any) -> None:
    if FreeCAD.GuiUp:
        view = part.ViewObject
        if view.Proxy is None:
            view.Proxy = ViewProvider()
            view.show()  # FreeCAD restores one that was saved without the GUI as hidden
        elif not isinstance(view.Proxy, ViewProvider):
            view.Proxy = ViewProvider()


def new_part(document: Any, kind: str) -> Any:
    part = document.addObject("Part::FeaturePython", kind.title().replace("-", ""))
    for holder, name, flags, meaning in [
        ("Integer", "TrunnionFormat", HIDDEN, "The version of what this part stores"),
        ("String", "Kind", READ_ONLY, "The kind of part"),
        ("String", "Keys", HIDDEN, "Which property holds each key"),
        ("String", "Status", READ_ONLY | OUTPUT, "The verdict and its reservations"),
        ("String", "Verified", HIDDEN | OUTPUT, "The last verification"),
        ("String", "Report", HIDDEN | OUTPUT, "Its report"),
        ("String", "Field", HIDDEN | OUTPUT, "Its stress field"),
    ]:
        part.addProperty("App::Property" + holder, name, "Part", meaning, flags)
    part.TrunnionFormat = properties.FORMAT
    part.Kind = kind
    part.Keys = "{}"
    part.Proxy = TrunnionPart()
    add_view_provider(part)
    return part


def check(part: Any) -> Json:
    """The JSON of `trunnion check` for the part as it is."""
    return run("check", *verification.present_case(part)).result


@functools.lru_cache(maxsize=16)
def shape_of(program: object, case: tuple[str, ...], has_solid: bool) -> Any:
    """Remembered, since moving a part recomputes it, and a thread takes seconds to build."""
    import Part  # not at the top, which every start of FreeCAD runs
    if not has_solid:
        return Part.Shape()
    with tempfile.TemporaryDirectory(prefix="trunnion-") as folder:
        file = str(Path(folder, "part.brep"))
        run("export", "-o", file, *case)
        shape = Part.read(file)
    # FreeCAD overwrites the outermost placement with the object's own.
    alone = len(shape.Solids) == 1 and shape.Solids[0].Placement.isIdentity()
    return shape.Solids[0] if alone else Part.makeCompound(shape.Solids)
