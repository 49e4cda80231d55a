"""Plays the real game through AT-SPI, as a screen reader would. `make test-reader` runs it."""

import json
import os
import re
import subprocess
import tempfile
import time
import unittest
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import pyatspi
from gi.repository import Atspi, Gio, GLib

ROOT = Path(__file__).resolve().parents[2]
GAME = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")) / "debug/halfstep"
PUZZLE = "new --kind numbers --size 3x3 --step 1/2 --depth 3 --seed 4"
SIDE, STEP = 3, 0.5
WIDTH, HEIGHT = 320, 568
WAYS = {"R+": "Right", "R-": "Left", "C+": "Down", "C-": "Up"}
# Only a test that is failing waits this long.
PATIENCE_SECONDS = 120

Found = TypeVar("Found")


def turn_accessibility(is_on: bool) -> None:
    """Does what a screen reader does as it starts."""
    setting = GLib.Variant("(ssv)", ("org.a11y.Status", "IsEnabled", GLib.Variant("b", is_on)))
    Gio.bus_get_sync(Gio.BusType.SESSION).call_sync(
        "org.a11y.Bus", "/org/a11y/bus", "org.freedesktop.DBus.Properties", "Set", setting,
        None, Gio.DBusCallFlags.NONE, PATIENCE_SECONDS * 1000,
    )


def press(key: str) -> None:
    """With no window manager, keys go to the window under the mouse."""
    subprocess.run(["xdotool", "mousemove", "5", "5", "key", key], check=True)


def has(node: Atspi.Accessible, state: Atspi.StateType) -> bool:
    return node.getState().contains(state)


class Reading(unittest.TestCase):
    def setUp(self) -> None:
        self.heard: list[str] = []
        pyatspi.Registry.registerEventListener(self.hear, "object:announcement")
        self.addCleanup(pyatspi.Registry.deregisterEventListener, self.hear, "object:announcement")
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.puzzle = json.loads(subprocess.check_output([GAME, *PUZZLE.split()]))
        turn_accessibility(True)

    def hear(self, event: Atspi.Event) -> None:
        self.heard.append(event.any_data)

    def start(self, *options: str | Path) -> None:
        self.game = self.enterContext(subprocess.Popen(
            [GAME, "--trace", f"--window={WIDTH}x{HEIGHT}", "--data-dir", self.folder, *options],
            stdout=self.enterContext(open(self.folder / "trace", "w")),
            env=os.environ | {"LANGUAGE": "en"},
        ))
        self.addCleanup(self.game.kill)

    def traced(self) -> list[str]:
        lines = (self.folder / "trace").read_text().split("\n")[:-1]
        return [json.loads(line)["event"] for line in lines]

    def nodes(self) -> list[Atspi.Accessible]:
        apps = [app for app in pyatspi.Registry.getDesktop(0) if app and app.name == GAME.name]
        return [node for app in apps for window in app if window for node in window if node]

    def wait(self, what: str, look: Callable[[], Found]) -> Found:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while time.monotonic() < deadline and self.game.poll() is None:
            while GLib.MainContext.default().iteration(False):
                pass
            try:
                if found := look():
                    return found
            except GLib.Error:
                pass  # A node went away while it was being read.
            time.sleep(0.02)
        self.fail(f"no {what} among {[node.name for node in self.nodes()]}, after {self.heard}")

    def find(self, what: str, fits: Callable[[Atspi.Accessible], bool]) -> Atspi.Accessible:
        return self.wait(what, lambda: [node for node in self.nodes() if fits(node)])[0]

    def named(self, name: str) -> Atspi.Accessible:
        return self.find(name, lambda node: node.name == name)

    def tiles(self) -> list[Atspi.Accessible]:
        def look() -> list[Atspi.Accessible]:
            tiles = [node for node in self.nodes() if ", tile " in node.name]
            return tiles if len(tiles) == SIDE * SIDE else []

        return self.wait("board", look)

    def choose(self, index: int) -> None:
        tile = self.tiles()[index]
        tile.queryComponent().grabFocus()
        self.wait("focus", lambda: has(tile, pyatspi.STATE_FOCUSED))

    def test_a_numbers_puzzle_is_won_and_each_move_is_announced(self) -> None:
        self.start("--play", self.puzzle["code"])
        moves = re.findall(r"([RC])(\d)([+-])([\d.]+)", self.puzzle["solution"])
        self.wait("the task", lambda: self.heard)
        for axis, number, sign, amount in moves:
            self.choose((int(number) - 1) * (SIDE if axis == "R" else 1))
            for _ in range(round(float(amount) / STEP)):
                self.assertNotIn("solved", self.traced())
                self.heard.clear()
                press(f"shift+{WAYS[axis + sign]}")
                self.wait("word of the move", lambda: self.heard or "solved" in self.traced())
        result = self.find("result", lambda node: node.name.startswith("Solved. "))
        self.wait("focus on the result", lambda: has(result, pyatspi.STATE_FOCUSED))

    def test_a_reader_that_starts_late_wakes_the_game(self) -> None:
        turn_accessibility(False)
        self.start("--play", self.puzzle["code"])
        self.wait("first frame", self.traced)
        turn_accessibility(True)
        tiles = self.tiles()
        self.assertTrue(tiles[0].description.startswith("1"), tiles[0].description)
        first, second = (tile.queryComponent().getExtents(pyatspi.XY_WINDOW) for tile in tiles[:2])
        self.assertLess(first.x, second.x)
        self.assertEqual(first.y, second.y)

    def test_the_keys_move_the_focus_and_press(self) -> None:
        self.start("--play", self.puzzle["code"])
        tiles = self.tiles()
        self.choose(0)
        for key, index in [("Right", 1), ("Down", 4)]:
            press(key)
            self.wait(f"focus after {key}", lambda: has(tiles[index], pyatspi.STATE_FOCUSED))
        press("Tab")
        self.wait("focus after the board", lambda: has(self.named("Undo"), pyatspi.STATE_FOCUSED))
        press("shift+Tab")
        self.wait("focus on the cursor", lambda: has(tiles[4], pyatspi.STATE_FOCUSED))
        press("Return")
        self.wait("the tile's lines", lambda: any("Column 2: " in text for text in self.heard))

    def test_a_slider_moves_towards_the_value_that_is_set(self) -> None:
        self.start("--photo", ROOT / "tests/pictures/upright.png")
        zoom = self.find("slider", lambda node: node.getRole() == pyatspi.ROLE_SLIDER).queryValue()
        zoom.currentValue = 1
        self.wait("larger zoom", lambda: zoom.currentValue > 0)
        zoom.currentValue = 0
        self.wait("smallest zoom", lambda: zoom.currentValue == 0)

    def test_a_switch_out_of_view_is_reached_and_worked(self) -> None:
        self.start("--play", self.puzzle["code"])
        for name in ["Menu", "Settings"]:
            self.named(name).queryAction().doAction(0)
        switch = self.named("Guiding pitch")
        self.assertTrue(has(self.nodes()[0], pyatspi.STATE_FOCUSED))

        def bottom() -> int:
            area = switch.queryComponent().getExtents(pyatspi.XY_WINDOW)
            return area.y + area.height

        self.assertGreater(bottom(), HEIGHT)
        switch.queryComponent().grabFocus()
        self.wait("scrolling", lambda: bottom() <= HEIGHT)
        self.assertFalse(has(switch, pyatspi.STATE_PRESSED))
        switch.queryAction().doAction(0)
        self.wait("switch turned on", lambda: has(switch, pyatspi.STATE_PRESSED))
