"""How far a study has come, in words."""

import math

from app.studies.running import StudyProgress
from app.wording.quantities import duration_text
from solver.text import tr


def progress_text(progress: StudyProgress) -> str:
    if progress.open_ended:
        text = tr("Plans tried: {done} of at least {total}.")
    else:
        text = tr("Plans tried: {done} of {total}.")
    text = text.format(done=progress.done, total=progress.total)
    if progress.seconds_left is None or progress.done == progress.total:
        return text
    if progress.seconds_left < 55:
        time = tr("{seconds} s").format(seconds=5 * math.ceil(progress.seconds_left / 5))
    else:
        time = duration_text(math.ceil(progress.seconds_left / 60))
    left = tr("At least {time} left.") if progress.open_ended else tr("About {time} left.")
    return f"{text} {left.format(time=time)}"
