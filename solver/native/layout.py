"""The records of `instance.h`, field for field, as NumPy types."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

_CODES = {"*": np.uintp, "#": np.int64, ".": np.float64}


def _record(fields: str) -> np.dtype[np.void]:
    """* marks a pointer, # an integer of 64 bits and . a double. Other fields are integers of 32 bits."""
    return np.dtype(
        [(name.lstrip("*#."), _CODES.get(name[0], np.intc)) for name in fields.split()], align=True
    )


USE = _record("resource offset kind")
ACTION = _record(
    "#identity .cost *timed *penalty *uses use_count steps flags first first_allowed stop stop_allowed origin"
)
EDGE = _record("*action tail head")
GRAPH = _record("*edges *first_edge *needs .share need_count states source sink")
RAKE = np.dtype([("graphs", GRAPH, 3), ("least_if_unfinished", np.uintp), ("earliest", np.intc)], align=True)
RUN = _record(".cost number tail head start on_link end haul link")
LOCOMOTIVE = _record("*runs *first_run *may_stay *may_start *serves nodes free_from")
LIMIT = _record("resource amount")
INSTANCE = _record(
    "*rakes *locomotives *open *kinds *limits *first_limit .light_run_cost .move_cost .late_cost .most_cost "
    "rake_count locomotive_count resources rows"
)

SHARED, SINCE_START = 1, 2
IDLE, MOVE, JOINT, MILESTONE = 1, 2, 4, 8
FRONT, REAR, WHOLE = range(3)
TRACKS_OR_CRANES, COUPLING, HAUL, LINK = range(4)


def address(array: NDArray[Any] | None) -> int:
    """The caller must keep `array` alive for as long as the address is used."""
    if array is None:
        return 0
    assert array.flags.c_contiguous
    return int(array.__array_interface__["data"][0])
