# SPDX-License-Identifier: GPL-2.0-or-later
"""What the proxies of a part and of its view have in common."""


class Stateless:
    """All state is in properties. FreeCAD has two pairs of names for saving a proxy's own."""

    def dumps(self) -> None:
        return None

    def loads(self, state: None) -> None:
        return None

    __getstate__ = dumps
    __setstate__ = loads
