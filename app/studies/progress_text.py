"""How far a study has come, in words."""

import math

from app.studies.running import Headway
from app.wording.quantities import duration_text
from solver.text import tr


def headway_text(headway: Headway) -> str:
    if headway.open_ended:
        text = tr("Plans tried: {done} of at least {total}.")
    else:
        text = tr("Plans tried: {done} of {total}.")
    text = text.format(done=headway.done, total=headway.total)
    if headway.seconds_left is None or headway.done == headway.total:
        return text
    if headway.seconds_left < 55:
        time = tr("{seconds} s").format(seconds=5 * math.ceil(headway.seconds_left / 5))
    else:
        time = duration_text(math.ceil(headway.seconds_left / 60))
    left = tr("At least {time} left.") if headway.open_ended else tr("About {time} left.")
    return f"{text} {left.format(time=time)}"
