"""A player who sees the game through its trace and the screen, and has one finger."""

from __future__ import annotations

import re
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple, TypeVar

from log import Event, Log
from phone import Failure, Phone
from screenshot import Screenshot

T = TypeVar("T")

TEST_COPY = "app.halfstep.test"
# Slower than a flick, on a board of any size.
SECONDS_PER_TILE = 0.8
SHORTEST_SWIPE_SECONDS = 0.6
# Longer than a screen's fade, and than the time in which a second tap counts as a double one.
QUIET_SECONDS = 0.5
# A board that is not drawn has the few colours of its tray.
FEWEST_COLOURS = 24


class Shift(NamedTuple):
    """A move such as R1+0.5."""

    axis: str
    line: int
    amount: float

    @staticmethod
    def parse(move: str) -> Shift:
        parts = re.fullmatch(r"([RC])(\d+)([+-][\d.]+)", move)
        if not parts:
            raise Failure(f"This test swipes only rows and columns, and the level needs {move}.")
        return Shift(parts[1], int(parts[2]), float(parts[3]))


class Player:
    def __init__(self, phone: Phone, log: Log, folder: Path, patience: float) -> None:
        self.phone, self.log = phone, log
        self._folder, self._patience = folder, patience
        self._shots = 0

    def wait_for(self, what: str, find: Callable[[], T]) -> T:
        deadline, pause = time.monotonic() + self._patience, 0.02
        while True:
            self.log.check()
            if found := find():
                return found
            if time.monotonic() > deadline:
                raise Failure(f"Waited in vain for {what}. In front: {self.phone.focus()}")
            time.sleep(pause)
            pause = min(1.5 * pause, QUIET_SECONDS)

    def wait_for_event(self, kind: str, since: int, what: str) -> Event:
        return self.wait_for(what, lambda: self.log.latest(kind, since))

    def wait_for_rest(self) -> None:
        def is_quiet() -> bool:
            before = len(self.log.events)
            time.sleep(QUIET_SECONDS)
            return len(self.log.events) == before

        self.wait_for("the screen to rest", is_quiet)

    def is_in_front(self) -> bool:
        return f" {TEST_COPY}/" in self.phone.focus()

    def launch(self) -> float:
        """Starts a new process, and returns the seconds until it had drawn a board."""
        since = len(self.log.events)
        self.phone.start(TEST_COPY, first=self.log.mark_launch())
        launch = self.wait_for_event("launch", since, "the log, which Developer options may mute")
        self.wait_for_event("layout", since, "the first board")
        self.wait_for_rest()
        return float(self.log.all("layout", since)[0]["time"] - launch["time"])

    def turn(self, to_landscape: bool) -> None:
        since = len(self.log.events)
        self.phone.start(TEST_COPY, f"--ez landscape {str(to_landscape).lower()}")
        self.wait_for_event("layout", since, "the board to turn")
        # The trace does not tell of Android's own animation, which holds back touches.
        time.sleep(QUIET_SECONDS)
        self.wait_for_rest()

    def shoot(self, name: str) -> Screenshot:
        """Keeps a screenshot, and fails if the board's place on it is blank."""
        self._shots += 1
        self.wait_for("the game to be in front", self.is_in_front)

        def take() -> Screenshot | None:
            shot = Screenshot(self.phone.screen())
            shot.save(self._folder / f"{self._shots}-{name}.png")
            is_drawn = shot.count_colours(self.log.latest("layout")["board"]) >= FEWEST_COLOURS
            return shot if is_drawn else None

        shot = self.wait_for("the board to show on the screen", take)
        assert shot
        return shot

    def way_home(self) -> list[Shift]:
        return [Shift.parse(move) for move in self.log.latest("game")["way_home"].split()]

    def size(self) -> tuple[int, int]:
        """The board's rows and columns."""
        frame = self.log.latest("game")["frame"]
        parts = re.fullmatch(r"(\d+)×(\d+)", frame)
        if not parts:
            raise Failure(f"This test plays only rectangles, and the level is a {frame}.")
        return int(parts[1]), int(parts[2])

    def swipe(self, shift: Shift) -> None:
        """Drags through the middle of the line, away from the system's gestures at the edges."""
        (rows, columns), since = self.size(), len(self.log.events)
        left, top, width, height = self.log.latest("layout")["board"]
        is_row, across, ends = shift.axis == "R", shift.line - 0.5, ""
        for along in (-shift.amount / 2, shift.amount / 2):
            x, y = (columns / 2 + along, across) if is_row else (across, rows / 2 + along)
            ends += f"{left + x * width / columns:.0f} {top + y * height / rows:.0f} "
        seconds = max(SHORTEST_SWIPE_SECONDS, SECONDS_PER_TILE * abs(shift.amount))
        self._touch(f"swipe {ends}{seconds * 1000:.0f}")
        wanted = f"{shift.axis}{shift.line}{shift.amount:+g}"
        self.wait_for_event("game", since, f"a swipe to make {wanted}")
        made = self.log.latest("move", since).get("move")
        if not made or Shift.parse(made) != shift:
            raise Failure(f"A swipe for {wanted} made {made}.")

    def win(self) -> None:
        since = len(self.log.events)
        for shift in self.way_home():
            self.swipe(shift)
        self.wait_for_event("solved", since, "the win")

    def go_on(self) -> None:
        """Presses the primary button, whatever its language, until another game has begun."""
        since = len(self.log.events)

        def has_begun() -> bool:
            self.wait_for_rest()
            screen = self.log.latest("screen")
            if not self.log.latest("game", since) and screen["primary"] in screen["buttons"]:
                left, top, width, height = screen["buttons"][screen["primary"]]
                before = len(self.log.events)
                self._touch(f"tap {left + width // 2} {top + height // 2}")
                self.wait_for_event("screen", before, f"an answer to {screen['primary']}")
            return screen["name"] == "play" and bool(self.log.latest("game", since))

        self.wait_for("the next level", has_begun)

    def _touch(self, gesture: str) -> None:
        # A call or a dialog may have come up, and must not be touched.
        self.wait_for("the game to be in front", self.is_in_front)
        self.phone.shell(f"input touchscreen {gesture}")
