"""The search's inner loops, in C. Calls release the interpreter's lock, so they can run on another core."""

import ctypes
from ctypes import c_double, c_int, c_int64, c_void_p

from solver.native.build import build

_TYPES = {"p": c_void_p, "i": c_int, "l": c_int64, "d": c_double, "-": None}
_SIGNATURES = {
    "price_actions": "- pipiiiidp",
    "cost_to_go": "- ppipiip",
    "cost_through": "- ppipiippp",
    "cheapest_path": "i ppipiipiip",
    "open_search": "p pl",
    "close_search": "- p",
    "anneal": "d pl",
    "guide": "- ppdi",
    "share_best": "- pp",
    "read_best": "i pp",
    "open_ascent": "p pppp",
    "close_ascent": "- p",
    "restart_ascent": "- p",
    "ascend": "l pidp",
    "best_value": "d p",
    "read_samples": "i pp",
    "shared_value": "d p",
}
"""The result, then the arguments: pointers, integers of 32 and 64 bits, and doubles."""

library = ctypes.CDLL(str(build()))
for _name, _signature in _SIGNATURES.items():
    _function = getattr(library, _name)
    _function.restype, _function.argtypes = _TYPES[_signature[0]], [_TYPES[each] for each in _signature[2:]]
