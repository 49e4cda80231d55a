"""`make install` and `make test-device`, on the stand-in for adb and with a build that only notes
its ABI. Most of a run is waiting, so they all run at once, each with a display of its own."""

from __future__ import annotations

import json
import os
import re
import signal
import subprocess
import sys
import tempfile
import time
import traceback
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
STAND_IN = Path(__file__).resolve().with_name("stand_in.py")
GAME_APK, TEST_COPY_APK = "target/android/one-abi.apk", "target/android/test-copy.apk"
PHONE = {
    "game": str(ROOT / "target/debug/halfstep"),
    "devices": {"A1": "device"},
    "ro.build.version.sdk": "35",
    "ro.product.cpu.abilist": "x86_64,arm64-v8a",
    "ro.product.model": "Stand-in",
    "signed otherwise": [],
    "faults": [],
}
# What an earlier run and another app have left in the log.
OLD_LOG = """--------- beginning of main
     1700000000.000   100   100 I HalfstepTrace: {"event":"launch","run":"earlier"}
     1700000001.000   101   101 E Halfstep: panicked long ago
"""


class Bench:
    """A folder that serves as the checkout and as the phone."""

    def __init__(self, home: Path, phone: dict[str, object]) -> None:
        self.home = home
        self.environment = {
            **os.environ, "STAND_IN": str(home), "PATH": f"{home}/bin:{os.environ['PATH']}"
        }
        self.environment.update(ANDROID_SERIAL="", DISPLAY="", LP_NUM_THREADS="1")
        (home / "phone.json").write_text(json.dumps({**PHONE, **phone}))
        (home / "log").write_text(OLD_LOG)
        (home / "user_rotation").write_text("3")
        self.add_script("bin/adb", f'exec "{sys.executable}" -S "{STAND_IN}" adb "$@"')
        self.add_script(
            "android/scripts/build-apk",
            f'mkdir -p target/android; echo "$HALFSTEP_ABIS" | tee "$1" >{TEST_COPY_APK}',
        )

    def add_script(self, name: str, body: str) -> None:
        (self.home / name).parent.mkdir(parents=True)
        (self.home / name).write_text(f"#!/bin/sh\n{body}\n")
        (self.home / name).chmod(0o755)

    def read(self, name: str) -> str:
        path = self.home / name
        return path.read_text(encoding="utf-8") if path.exists() else ""

    def start(self, *arguments: str) -> subprocess.Popen[str]:
        return subprocess.Popen(
            [sys.executable, "-B", str(ROOT / "android/device/main.py"), *arguments],
            cwd=self.home,
            env=self.environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        )

    def expect(self, run: subprocess.Popen[str], status: int, words: str) -> None:
        """However a run ends, the phone must be as it was."""
        said, _ = run.communicate()
        assert run.returncode == status and words in said and "Traceback" not in said, said
        assert self.read("refused") == "", self.read("refused")
        assert self.read("user_rotation") == "3", "the rotation has changed"
        assert self.read("process") == "", "the test copy is still running"

    def fails(self, words: str, *options: str) -> None:
        self.expect(self.start("test", *options), 1, words)
        assert words in self.read("dist/device/report.txt").partition("FAILED: ")[2]


@contextmanager
def bench(phone: dict[str, object], has_screen: bool = False) -> Iterator[Bench]:
    with ExitStack() as stack:
        made = Bench(Path(stack.enter_context(tempfile.TemporaryDirectory())), phone)
        if has_screen:
            server = ["Xvfb", "-displayfd", "1", "-screen", "0", "568x568x24", "-noreset"]
            # It complains of each display that is taken.
            xvfb = subprocess.Popen(
                [*server, "-fbdir", made.home], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
            )
            stack.enter_context(xvfb)
            stack.callback(xvfb.terminate)
            assert xvfb.stdout
            made.environment["DISPLAY"] = f":{int(xvfb.stdout.readline())}"
        yield made


def a_whole_run_passes_beside_a_game_that_is_signed_otherwise() -> None:
    with bench({"signed otherwise": [GAME_APK]}, has_screen=True) as phone:
        (phone.home / "test-copy").mkdir()
        (phone.home / "test-copy/of-the-last-run").touch()
        phone.expect(phone.start("test"), 0, "Passed.")
        assert not (phone.home / "test-copy/of-the-last-run").exists()
        assert phone.read("installed") == "test-copy.apk for x86_64\n"
        report = phone.read("dist/device/report.txt")
        for pattern in (
            r"first board: (?!0\.00)\d+\.\d\d s",
            "won the first level",
            "rotated, won a level",
            "left, returned",
            "found the move kept",
            "won a glass level",
            r"From frame to frame: [1-9][\d.]* ms",
            r"within [012]/255 .* on 6×6",
        ):
            assert re.search(pattern, report), f"{pattern} is not in {report}"
        shots = {path.stem[2:]: path.read_bytes() for path in phone.home.glob("dist/device/*.png")}
        assert len(shots) == 7 and len(set(shots.values())) == 7, list(shots)
        assert shots["rotated"][16:24] == (568 << 32 | 320).to_bytes(8, "big")
        log = phone.read("dist/device/log.txt")
        assert '"solved"' in log and "long ago" not in log


def a_lost_move_fails() -> None:
    with bench({"faults": ["forgetful"]}, has_screen=True) as phone:
        phone.fails("The move was not kept")


def a_coarse_gpu_fails() -> None:
    with bench({"faults": ["coarse GPU"]}, has_screen=True) as phone:
        phone.fails("off by 9/255")


def a_crash_fails_with_its_cause_and_a_screenshot() -> None:
    with bench({"faults": ["crash"]}, has_screen=True) as phone:
        phone.fails("panicked at src/lib.rs:1")
        assert "panicked at" in phone.read("dist/device/log.txt")
        assert (phone.home / "dist/device/failure.png").exists()


def a_black_screen_fails() -> None:
    with bench({"faults": ["black screen"]}, has_screen=True) as phone:
        phone.fails("the board to show on the screen", "--patience", "5")


def another_app_is_never_touched() -> None:
    with bench({"faults": ["call"]}, has_screen=True) as phone:
        phone.fails("the game to be in front. In front: Window{5d1c u0 com.an", "--patience", "5")
        assert "touchscreen" not in phone.read("commands")


def an_interrupted_run_puts_the_rotation_back() -> None:
    with bench({}, has_screen=True) as phone:
        run = phone.start("test")
        while phone.read("user_rotation") != "0" and run.poll() is None:
            time.sleep(0.05)
        run.send_signal(signal.SIGTERM)
        phone.expect(run, 1, "interrupted")


def a_phone_that_is_not_ready_gets_advice() -> None:
    cases: list[tuple[dict[str, object], str]] = [
        ({"devices": {}}, "turn on USB debugging"),
        ({"devices": {"A1": "device", "emulator-5554": "device"}}, "ANDROID_SERIAL=emulator-5554"),
        ({"devices": {"A1": "unauthorized"}}, "Allow USB debugging?"),
        ({"devices": {"A1": "offline"}}, "Plug it in again"),
        ({"devices": {"A1": "no permissions (missing udev rules?); see [...]"}}, "plugdev"),
        ({"ro.build.version.sdk": "25"}, "needs Android 8"),
        ({"ro.product.cpu.abilist": "x86"}, "This phone runs x86."),
        ({"faults": ["locked"]}, "The phone is locked. Unlock it"),
        ({"signed otherwise": [TEST_COPY_APK]}, "adb uninstall app.halfstep.test"),
    ]
    for description, advice in cases:
        with bench(description) as phone:
            phone.fails(advice, "--patience", "0")
            assert phone.read("installed") == ""


def install_builds_for_the_chosen_phone_alone() -> None:
    devices = {"A1": "unauthorized", "B2": "device"}
    with bench({"devices": devices, "ro.product.cpu.abilist": "armeabi-v7a,armeabi"}) as phone:
        phone.environment["ANDROID_SERIAL"] = "C3"
        phone.expect(phone.start("install"), 1, "C3, which is not attached")
        phone.environment["ANDROID_SERIAL"] = "B2"
        phone.expect(phone.start("install"), 0, "Installed")
        assert phone.read("installed") == "one-abi.apk for armeabi-v7a\n"
        assert phone.read("front") == "app.halfstep"


def install_leaves_a_game_that_is_signed_otherwise() -> None:
    with bench({"signed otherwise": [GAME_APK]}) as phone:
        phone.expect(phone.start("install"), 1, "save a backup")


def passes(test: Callable[[], None]) -> bool:
    try:
        test()
    except Exception:
        print(f"{test.__name__} ... FAILED\n{traceback.format_exc()}", flush=True)
        return False
    print(f"{test.__name__} ... ok", flush=True)
    return True


TESTS = [
    a_whole_run_passes_beside_a_game_that_is_signed_otherwise,
    a_lost_move_fails,
    a_coarse_gpu_fails,
    a_crash_fails_with_its_cause_and_a_screenshot,
    a_black_screen_fails,
    another_app_is_never_touched,
    an_interrupted_run_puts_the_rotation_back,
    a_phone_that_is_not_ready_gets_advice,
    install_builds_for_the_chosen_phone_alone,
    install_leaves_a_game_that_is_signed_otherwise,
]

if __name__ == "__main__":
    chosen = [test for test in TESTS if "".join(sys.argv[1:2]) in test.__name__]
    with ThreadPoolExecutor(len(TESTS)) as pool:
        results = list(pool.map(passes, chosen))
    print(f"{results.count(True)} passed, {results.count(False)} failed")
    sys.exit(not all(results))
