"""The attached phone, through adb."""

from __future__ import annotations

import os
import re
import subprocess

ABIS = ("arm64-v8a", "armeabi-v7a", "x86_64")
OLDEST_API = 26
ADB_SECONDS = 300

NO_PHONE = (
    "No phone is attached. Tap Build number seven times under Settings > About phone, turn on USB "
    "debugging under Developer options, and plug it in with a cable that carries data. Or start an "
    "emulator."
)
ADVICE_FOR_STATE = {
    "unauthorized": "The phone has not allowed this computer. Unlock it and accept the prompt "
    '"Allow USB debugging?". If there is none, plug it in again.',
    "offline": "The phone is offline. Plug it in again, or wait until it has started.",
    "no permissions": "This user may not open the phone's USB device. Install "
    "android-sdk-platform-tools-common, join the group plugdev, and plug the phone in again.",
}
ADVICE_FOR_ERROR = {
    "INJECT_EVENTS": 'Turn on "USB debugging (Security settings)" under Developer options, so that '
    "adb may touch the screen.",
    "INSTALL_FAILED_USER_RESTRICTED": 'Turn on "Install via USB" under Developer options, and '
    "accept the phone's prompt.",
    "CLEAR_APP_USER_DATA": 'Remove the app "Halfstep test" under Settings > Apps.',
    "INSTALL_FAILED_INSUFFICIENT_STORAGE": "Free some space on the phone.",
    "INSTALL_FAILED_VERSION_DOWNGRADE": "The phone has a newer version, which is left as it is.",
}


class Failure(Exception):
    """Ends the run. Its text says why, and what to do if that is known."""


def adb(*arguments: str, serial: str | None = None) -> bytes:
    command = ["adb", *(["-s", serial] if serial else []), *arguments]
    name = " ".join(["adb", *arguments])
    try:
        done = subprocess.run(
            command, stdin=subprocess.DEVNULL, capture_output=True, timeout=ADB_SECONDS
        )
    except subprocess.TimeoutExpired:
        raise Failure(f"`{name}` gave no answer. Is the phone showing a prompt?") from None
    if done.returncode != 0:
        said = (done.stdout + done.stderr).decode(errors="replace").strip()
        advice = [advice for error, advice in ADVICE_FOR_ERROR.items() if error in said]
        raise Failure("\n".join([f"`{name}` failed: {said}", *advice]))
    return done.stdout


def choose_serial() -> str:
    """The only phone, or the one that ANDROID_SERIAL names."""
    states = dict(re.findall(r"^(.+)\t(.+?)\r?$", adb("devices").decode(), re.MULTILINE))
    if not states:
        raise Failure(NO_PHONE)
    choices = "".join(f"\n    ANDROID_SERIAL={serial}" for serial in states)
    serial = os.environ.get("ANDROID_SERIAL")
    if not serial and len(states) > 1:
        raise Failure(f"Several phones are attached. Put one of these before `make`:{choices}")
    serial = serial or str(next(iter(states)))
    if serial not in states:
        raise Failure(f"ANDROID_SERIAL names {serial}, which is not attached. Choose:{choices}")
    state = states[serial].split(" (")[0].split(";")[0]
    if state != "device":
        raise Failure(ADVICE_FOR_STATE.get(state, f"The phone is in {state} mode. Start Android."))
    return serial


class Phone:
    def __init__(self) -> None:
        self.serial = choose_serial()
        self.api = int(self.getprop("ro.build.version.sdk"))
        if self.api < OLDEST_API:
            raise Failure(f"The game needs Android 8 (API {OLDEST_API}). This is API {self.api}.")
        offered = self.getprop("ro.product.cpu.abilist")
        fitting = [abi for abi in offered.split(",") if abi in ABIS]
        if not fitting:
            raise Failure(f"The game is built for {', '.join(ABIS)}. This phone runs {offered}.")
        self.abi = fitting[0]
        self.model = self.getprop("ro.product.model")

    def __str__(self) -> str:
        return f"{self.model}, API {self.api}, {self.abi}"

    def shell(self, command: str) -> str:
        return adb("shell", command, serial=self.serial).decode(errors="replace").strip()

    def getprop(self, name: str) -> str:
        return self.shell(f"getprop {name}")

    def install(self, apk: str, if_signed_otherwise: str) -> None:
        """Updates in place. Nothing here ever uninstalls, which would erase progress."""
        try:
            adb("install", "-r", apk, serial=self.serial)
        except Failure as failure:
            if "INSTALL_FAILED_UPDATE_INCOMPATIBLE" in str(failure):
                raise Failure(if_signed_otherwise) from None
            raise

    def start(self, package: str, extras: str = "", first: str = "true") -> None:
        """`first` is a command to run just before, with no trip over the cable in between."""
        said = self.shell(f"{first}; am start -n {package}/app.halfstep.MainActivity {extras} 2>&1")
        # Older versions of `am` succeed whatever happens.
        if re.search("^Error|Exception", said, re.MULTILINE):
            raise Failure(f"The game did not start: {said}")

    def is_locked(self) -> bool:
        policy = self.shell("dumpsys window policy")
        return re.search(r"KeyguardServiceDelegate\s+showing=true", policy) is not None

    def focus(self) -> str:
        """Names the window that has the focus, on each display."""
        windows = self.shell(f"dumpsys window {'displays' if self.api >= 29 else 'windows'}")
        return ", ".join(re.findall(r"mCurrentFocus=(.*\S)", windows))

    def screen(self) -> bytes:
        # On a folding phone a warning would land in the picture.
        return adb("exec-out", "screencap 2>/dev/null", serial=self.serial)
