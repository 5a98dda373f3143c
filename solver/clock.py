"""Clock times and the steps 0..T that the models count in."""

from dataclasses import dataclass
from datetime import date, datetime, timedelta, timezone
from zoneinfo import ZoneInfo

from solver.text import tr


def in_zone(moment: datetime, zone: str) -> datetime:
    """`moment` as local time with a fixed offset, so that sums hold when the clocks change."""
    tz = ZoneInfo(zone)
    local = moment.astimezone(tz) if moment.tzinfo else moment.replace(tzinfo=tz)
    return local.replace(tzinfo=timezone(local.utcoffset() or timedelta()), fold=0)


def weekday_text(day: date) -> str:
    return (tr("Mon"), tr("Tue"), tr("Wed"), tr("Thu"), tr("Fri"), tr("Sat"), tr("Sun"))[day.weekday()]


@dataclass(frozen=True)
class Clock:
    """The horizon. With a `zone`, every time of the scenario is `in_zone`; without, all are naive."""

    start: datetime
    steps: int
    step_minutes: int = 15
    zone: str | None = None

    @property
    def step(self) -> timedelta:
        return timedelta(minutes=self.step_minutes)

    @property
    def end(self) -> datetime:
        return self.time(self.steps)

    def time(self, step: int) -> datetime:
        return self.local(self.start + step * self.step)

    def local(self, moment: datetime) -> datetime:
        return in_zone(moment, self.zone) if self.zone else moment

    def own(self, written: datetime) -> datetime:
        """A time from a file, with or without an offset, made comparable with this clock's."""
        # The calendar's first and last years overflow when an offset is applied.
        if not 1 < written.year < 9999:
            written = written.replace(year=min(max(written.year, 2), 9998))
        return self.local(written) if self.zone else written.replace(tzinfo=None)

    def floor(self, moment: datetime) -> int:
        return (moment - self.start) // self.step

    def ceil(self, moment: datetime) -> int:
        return -((self.start - moment) // self.step)

    def steps_for(self, minutes: float) -> int:
        """A duration in steps, rounded up."""
        return -(-timedelta(minutes=minutes) // self.step)

    def covers(self, moment: datetime) -> bool:
        return self.start <= moment < self.end

    def label(self, moment: datetime) -> str:
        """`22:15` on the day of Start. Another day is named as briefly as leaves no doubt: `01:30 Tue`."""
        local = self.local(moment)
        days, weekday = abs((local.date() - self.start.date()).days), weekday_text(local)
        day = weekday if days <= 3 else f"{weekday} {local.day}" if days <= 13 else f"{local:%Y-%m-%d}"
        return f"{local:%H:%M} {day}" if days else f"{local:%H:%M}"
