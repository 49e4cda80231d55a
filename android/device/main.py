"""Builds the game for the attached phone, and installs it or tests it there."""

from __future__ import annotations

import argparse
import os
import shutil
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from log import Log
from phone import Failure, Phone
from player import TEST_COPY, Player
from screenshot import Screenshot
from tour import Tour

GAME = "app.halfstep"
# Not in dist, where an APK for one kind of phone could be taken for the whole one.
GAME_APK = "target/android/one-abi.apk"
TEST_COPY_APK = "target/android/test-copy.apk"
FOLDER = Path("dist/device")


def build(phone: Phone) -> None:
    environment = {**os.environ, "HALFSTEP_ABIS": phone.abi}
    if subprocess.run(["android/scripts/build-apk", GAME_APK], env=environment).returncode != 0:
        raise Failure("The build failed.")


def install() -> None:
    phone = Phone()
    build(phone)
    phone.install(
        GAME_APK,
        "The phone's Halfstep is signed with another key, and is left as it is. Build with that "
        "key (see Signing in docs/android.md). Or save a backup in the game's Settings, remove the "
        "game yourself, install again and restore the backup.",
    )
    phone.start(GAME)
    print(f"Installed and started on {phone}.")


def await_unlocking(phone: Phone, patience: float) -> None:
    # This passes only a lock screen that asks for nothing.
    phone.shell("input keyevent KEYCODE_WAKEUP; wm dismiss-keyguard")
    deadline = time.monotonic() + patience
    if phone.is_locked():
        print("Unlock the phone.", flush=True)
    while phone.is_locked():
        if time.monotonic() > deadline:
            raise Failure("The phone is locked. Unlock it, and run this again.")
        time.sleep(0.5)


@contextmanager
def tidying_up(phone: Phone) -> Iterator[None]:
    """Stops the test copy at the end, which also ends its hold on the rotation.

    The test changes no setting. But Android itself forgets a lock to landscape whenever an app
    turns the screen upright, so that is put back.
    """
    rotation = phone.shell("settings get system user_rotation")
    try:
        yield
    finally:
        # A second Ctrl-C must not cut this short, nor a pulled cable hide the first failure.
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        with suppress(Failure):
            phone.shell(f"am force-stop {TEST_COPY}")
            if rotation.isdigit() and phone.shell("settings get system user_rotation") != rotation:
                phone.shell(f"settings put system user_rotation {rotation}")


def play(patience: float, say: Callable[[str], None]) -> None:
    phone = Phone()
    say(f"Phone: {phone}")
    build(phone)
    await_unlocking(phone, patience)
    has_played = TEST_COPY in phone.shell(f"pm list packages {TEST_COPY}")
    phone.install(
        TEST_COPY_APK,
        "The phone has a test copy that is signed with another key. It holds nothing of yours. "
        f"Remove it with `adb uninstall {TEST_COPY}`, and run this again.",
    )
    # Only then, since some makers forbid it.
    if has_played:
        phone.shell(f"pm clear {TEST_COPY}")
    with tidying_up(phone), closing(Log(phone, TEST_COPY, FOLDER / "log.txt")) as log:
        try:
            Tour(Player(phone, log, FOLDER, patience), say).run()
        except Failure:
            with suppress(Failure):
                Screenshot(phone.screen()).save(FOLDER / "failure.png")
            # A crash's backtrace follows its first line.
            time.sleep(1)
            raise


def test(patience: float) -> None:
    shutil.rmtree(FOLDER, ignore_errors=True)
    FOLDER.mkdir(parents=True)
    with (FOLDER / "report.txt").open("w", encoding="utf-8") as report:

        def say(line: str) -> None:
            print(line, flush=True)
            print(line, file=report, flush=True)

        try:
            play(patience, say)
        except (Failure, KeyboardInterrupt) as failure:
            print(f"FAILED: {str(failure) or 'It was interrupted.'}", file=report)
            raise
        say(f"Passed. {FOLDER} has this report, the screenshots and the log.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("job", choices=["install", "test"])
    parser.add_argument("--patience", type=float, default=60, help="seconds to wait for each step")
    arguments = parser.parse_args()
    for ending in signal.SIGINT, signal.SIGTERM, signal.SIGHUP:
        signal.signal(ending, signal.default_int_handler)
    try:
        if arguments.job == "install":
            install()
        else:
            test(arguments.patience)
    except Failure as failure:
        sys.exit(str(failure))
    except KeyboardInterrupt:
        sys.exit("It was interrupted.")


if __name__ == "__main__":
    main()
