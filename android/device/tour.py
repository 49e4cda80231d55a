"""What the test does on a phone, step by step, and what it finds."""

from __future__ import annotations

import statistics
import time
from collections.abc import Callable

from phone import Failure
from player import QUIET_SECONDS, TEST_COPY, Player

# Out of 255, as in tests/gpu.rs.
MIX_TOLERANCE = 2
MOST_LEVELS_BEFORE_GLASS = 6


class Tour:
    def __init__(self, player: Player, say: Callable[[str], None]) -> None:
        self.player, self.log, self.phone, self.say = player, player.log, player.phone, say
        self.is_landscape = False
        self.has_won_glass = False

    def run(self) -> None:
        self.win_the_first_level()
        self.player.go_on()
        self.win_rotated()
        self.player.go_on()
        self.leave_and_return()
        self.kill_after_a_move()
        self.win_on_to_glass()
        self.report_frames()
        self.judge_the_mix()
        self.log.check()

    def win(self) -> None:
        is_glass = self.log.latest("game")["has_glass"]
        if is_glass:
            self.player.shoot("glass")
        self.player.win()
        if is_glass:
            self.has_won_glass = True
            self.say(f"ok: won a glass level, {self.log.latest('game')['code']}")

    def win_the_first_level(self) -> None:
        self.say(f"Time to the first board: {self.player.launch():.2f} s")
        self.is_landscape = self.player.shoot("first-board").is_landscape()
        self.win()
        self.player.wait_for_event("mix", 0, "the GPU's mix to be measured")
        self.player.shoot("first-win")
        self.say("ok: won the first level")

    def win_rotated(self) -> None:
        game = self.log.latest("game")
        self.player.turn(not self.is_landscape)
        # Some tablets box the window in instead, where the trace's places are not the screen's.
        has_turned = self.player.shoot("rotated").is_landscape() != self.is_landscape
        if has_turned:
            self.win()
        self.player.turn(self.is_landscape)
        if not has_turned:
            self.win()
        self.expect_process(game["process"], "Rotating")
        if has_turned:
            self.say("ok: rotated, won a level, and rotated back")
        else:
            self.say("ok: changed shape and back; this display does not rotate for an app")

    def leave_and_return(self) -> None:
        game = self.log.latest("game")
        self.phone.shell("input keyevent KEYCODE_HOME")
        self.player.wait_for("the home screen", lambda: not self.player.is_in_front())
        # Android takes the surface away once its animation is over.
        time.sleep(3 * QUIET_SECONDS)
        self.phone.start(TEST_COPY)
        self.player.wait_for("the game to return", self.player.is_in_front)
        self.player.wait_for_rest()
        self.player.shoot("returned")
        self.make_a_detour()
        self.expect_process(game["process"], "Leaving")
        self.say("ok: left, returned and made a move")

    def make_a_detour(self) -> None:
        """Moves a line by a whole tile, the way that does not put it right."""
        needed = self.player.way_home()[0]
        self.player.swipe(needed._replace(amount=-1 if needed.amount > 0 else 1))

    def kill_after_a_move(self) -> None:
        before = self.log.latest("game")
        self.phone.shell(f"am force-stop {TEST_COPY}")
        seconds = self.player.launch()
        after = self.log.latest("game")
        if after["process"] == before["process"]:
            raise Failure("The game outlived `am force-stop`.")
        self.player.shoot("after-a-kill")
        was, now = ([it[key] for key in ("code", "moves", "way_home")] for it in (before, after))
        if was != now:
            raise Failure(f"The move was not kept. The game was {was}, and after a kill is {now}.")
        self.say("ok: killed the game, and found the move kept")
        self.say(f"Time to the board after the kill: {seconds:.2f} s")

    def win_on_to_glass(self) -> None:
        for _ in range(MOST_LEVELS_BEFORE_GLASS):
            self.win()
            if self.has_won_glass:
                self.player.wait_for_rest()
                self.player.shoot("last-win")
                return
            self.player.go_on()
        raise Failure("None of the first levels has glass.")

    def expect_process(self, process: str, action: str) -> None:
        if self.log.latest("game")["process"] != process:
            raise Failure(f"{action} restarted the game.")

    def report_frames(self) -> None:
        drags = [drag for drag in self.log.all("drag") if drag["frames"] > 1]
        if not drags:
            raise Failure("No line was drawn following the finger.")
        self.say(f"Frames: {sum(drag['frames'] for drag in drags)} in {len(drags)} drags")
        for key, name in ("work_ms", "Work in a frame"), ("interval_ms", "From frame to frame"):
            usual = statistics.median(drag[key][0] for drag in drags)
            worst = max(drag[key][1] for drag in drags)
            self.say(f"{name}: {usual:.1f} ms at the median, {worst:.1f} ms at worst")

    def judge_the_mix(self) -> None:
        distances: dict[str, int] = self.log.all("mix")[0]["distances"]
        each = ", ".join(f"{distance} on {board}" for board, distance in distances.items())
        worst = max(distances.values())
        self.say(f"The GPU's mix is within {worst}/255 of the CPU's: {each}")
        if worst > MIX_TOLERANCE:
            raise Failure(f"The GPU's mix is off by {worst}/255, and {MIX_TOLERANCE} is allowed.")
