"""Stands in for adb and a phone, whose game is the desktop's on the X display.

The folder in STAND_IN holds phone.json, which describes the phone and its faults, and all that
changes. The phone's shell is a real one, whose few commands are this file too. Any other command,
and any for the owner's copy of the game but to start it, is an error.
"""

from __future__ import annotations

import json
import os
import shutil
import signal
import struct
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

HOME = Path(os.environ["STAND_IN"])
PHONE: dict[str, Any] = json.loads((HOME / "phone.json").read_text())
FAULTS: list[str] = PHONE["faults"]
TEST_COPY = "app.halfstep.test"
UPRIGHT = (320, 568)
COMMANDS = ("am", "dumpsys", "getprop", "input", "log", "pm", "settings", "wm")


def read(name: str) -> str:
    return (HOME / name).read_text() if (HOME / name).exists() else ""


def write(name: str, text: str) -> None:
    (HOME / name).write_text(text)


def append(name: str, line: str) -> None:
    with (HOME / name).open("a", encoding="utf-8") as file:
        file.write(line + "\n")


def log(process: int, level: str, tag: str, text: str) -> None:
    append("log", f"{time.time():19.3f} {process:5} {process:5} {level} {tag:8}: {text}")


def xdotool(*words: object) -> None:
    subprocess.run(["xdotool", *map(str, words)], check=True)


def on_window(action: str, *words: object) -> None:
    xdotool("search", "--class", "halfstep", action, "%1", *words)


def screen_size() -> tuple[int, int]:
    return UPRIGHT[::-1] if read("landscape") == "true" else UPRIGHT


def be_the_game() -> None:
    """Runs the desktop game, and copies its trace to the log."""
    options = ["--window", "{}x{}".format(*UPRIGHT), "--data-dir", str(HOME / "test-copy")]
    wishes = {"HALFSTEP_TRACE_SCREENS": "1", "HALFSTEP_TRACE_MEASURES": "1", "LANGUAGE": "de"}
    with subprocess.Popen(
        [PHONE["game"], *options], env={**os.environ, **wishes}, stdout=subprocess.PIPE
    ) as game:
        write("process", str(game.pid))
        for line in game.stdout or []:
            event = json.loads(line)
            if event["event"] == "mix" and "coarse GPU" in FAULTS:
                event["distances"]["6×6"] = 9
            log(game.pid, "I", "HalfstepTrace", json.dumps(event, ensure_ascii=False))
    write("process", "")


def start(extras: list[str]) -> None:
    if not read("process"):
        quiet = subprocess.DEVNULL
        subprocess.Popen(
            [sys.executable, __file__, "game"], stdout=quiet, stderr=quiet, start_new_session=True
        )
        # A test that waits out its patience has little, so the launch must need none of it.
        while {"black screen", "call"} & set(FAULTS) and '"layout"' not in read("log"):
            time.sleep(0.1)
    elif read("front") != TEST_COPY:
        on_window("windowmap")
    write("front", TEST_COPY)
    if extras[:2] == ["--ez", "landscape"]:
        write("landscape", extras[2])
        on_window("windowsize", *screen_size())
        # As Android forgets a lock to landscape.
        write("user_rotation", "0")


def force_stop() -> None:
    if process := read("process"):
        with suppress(ProcessLookupError):
            os.kill(int(process), signal.SIGKILL)
        while read("process"):
            time.sleep(0.01)
    write("landscape", "")
    write("front", "")
    if "forgetful" in FAULTS and (HOME / "test-copy/progress.previous.json").exists():
        shutil.copy(HOME / "before-swipe.json", HOME / "test-copy/progress.json")


def swipe(x1: int, y1: int, x2: int, y2: int, milliseconds: int) -> None:
    if "crash" in FAULTS:
        log(int(read("process")), "E", "Halfstep", "panicked at src/lib.rs:1")
        return force_stop()
    if "forgetful" in FAULTS:
        shutil.copy(HOME / "test-copy/progress.json", HOME / "before-swipe.json")
    steps = 12
    words: list[object] = ["mousemove", x1, y1, "mousedown", 1]
    for step in range(1, steps + 1):
        x, y = x1 + (x2 - x1) * step // steps, y1 + (y2 - y1) * step // steps
        words += ["sleep", milliseconds / 1000 / steps, "mousemove", x, y]
    # The desktop stamps events by the frame, so on a busy host a lift at once could be a flick.
    xdotool(*words, "sleep", 0.2, "mouseup", 1)


def screencap() -> None:
    """Cuts the screen from Xvfb's own copy, which is in the format of xwd."""
    dump, (width, height) = (HOME / "Xvfb_screen0").read_bytes(), screen_size()
    header = struct.unpack_from(">25I", dump)
    first, stride = header[0] + 12 * header[19], header[12]
    rows = (dump[first + y * stride:][:4 * width] for y in range(height))
    pixels = bytes(4 * width * height) if "black screen" in FAULTS else b"".join(rows)
    sys.stdout.buffer.write(struct.pack("<4I", width, height, 5, 1) + pixels)


def run_on_phone(words: list[str]) -> None:
    match words:
        case ["getprop", name]:
            print(PHONE[name])
        case ["log", "-t", tag, text]:
            log(os.getpid(), "I", tag, text)
        case ["settings", "get", "system", "user_rotation"]:
            print(read("user_rotation"))
        case ["settings", "put", "system", "user_rotation", value]:
            write("user_rotation", value)
        case ["dumpsys", "window", "policy"]:
            print(f"    KeyguardServiceDelegate\n      showing={json.dumps('locked' in FAULTS)}")
        case ["dumpsys", "window", "displays"]:
            front = "com.android.dialer" if "call" in FAULTS else read("front") or "launcher"
            print(f"  mCurrentFocus=Window{{5d1c u0 {front}/Activity}}")
        case ["pm", "list", "packages", "app.halfstep.test"]:
            print(f"package:{TEST_COPY}" if (HOME / "test-copy").exists() else "")
        case ["pm", "clear", "app.halfstep.test"]:
            shutil.rmtree(HOME / "test-copy", ignore_errors=True)
        case ["am", "start", "-n", "app.halfstep/app.halfstep.MainActivity"]:
            write("front", "app.halfstep")
        case ["am", "start", "-n", "app.halfstep.test/app.halfstep.MainActivity", *extras]:
            start(extras)
        case ["am", "force-stop", "app.halfstep.test"]:
            force_stop()
        case ["input", "keyevent", "KEYCODE_WAKEUP"] | ["wm", "dismiss-keyguard"]:
            pass
        case ["input", "keyevent", "KEYCODE_HOME"]:
            on_window("windowunmap")
            write("front", "")
        case ["input", "touchscreen", "tap", x, y]:
            xdotool("mousemove", x, y, "click", 1)
        case ["input", "touchscreen", "swipe", *numbers]:
            swipe(*map(int, numbers))
        case _:
            refuse(words)


def refuse(words: list[str]) -> None:
    append("refused", " ".join(words))
    sys.exit(f"The stand-in refuses {words}.")


def run_adb(words: list[str]) -> None:
    append("commands", " ".join(words))
    match words:
        case ["devices"]:
            lines = (f"{serial}\t{state}\n" for serial, state in PHONE["devices"].items())
            print("List of devices attached\n" + "".join(lines))
        case ["-s", serial, *_] if PHONE["devices"].get(serial) != "device":
            refuse(words)
        case ["-s", _, "install", "-r", apk]:
            if apk in PHONE["signed otherwise"]:
                sys.exit(f"failed to install {apk}: Failure [INSTALL_FAILED_UPDATE_INCOMPATIBLE]")
            append("installed", f"{Path(apk).name} for {Path(apk).read_text().strip()}")
        case ["-s", _, "logcat", "-v", "threadtime", "-v", "epoch", "-s", *_]:
            os.execvp("tail", ["tail", "-n", "+1", "-f", str(HOME / "log")])
        case ["-s", _, "exec-out", "screencap 2>/dev/null"]:
            screencap()
        case ["-s", _, "shell", command]:
            me = f'"{sys.executable}" -S "{__file__}"'
            defined = "".join(f'{name}() {{ {me} {name} "$@"; }}; ' for name in COMMANDS)
            os.execvp("sh", ["sh", "-c", defined + command])
        case _:
            refuse(words)


if __name__ == "__main__":
    if sys.argv[1] == "game":
        be_the_game()
    elif sys.argv[1] == "adb":
        run_adb(sys.argv[2:])
    else:
        run_on_phone(sys.argv[1:])
