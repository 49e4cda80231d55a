"""The phone's log from now on, and the game's trace in it."""

from __future__ import annotations

import json
import re
import subprocess
import threading
import uuid
from pathlib import Path
from typing import Any

from phone import Failure, Phone

# A line of the trace, with the `time` and the `process` of its entry in the log.
Event = dict[str, Any]

TRACE = "HalfstepTrace"
TAGS = (TRACE, "Halfstep", "AndroidRuntime", "DEBUG", "libc")
ENTRY = re.compile(r"\s*(?P<time>\d+\.\d+) +(?P<process>\d+) +\d+ (?P<level>\w) (?P<tag>\S+) *: ")


class Log:
    def __init__(self, phone: Phone, package: str, path: Path) -> None:
        self.events: list[Event] = []
        self._package, self._path = package, path
        self._run = uuid.uuid4().hex
        self._fault: str | None = None
        self._logcat = subprocess.Popen(
            ["adb", "-s", phone.serial, "logcat", "-v", "threadtime", "-v", "epoch", "-s", *TAGS],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
        )
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._reader.start()

    def mark_launch(self) -> str:
        """A command that stamps the log by the phone's clock. All before the first is ignored."""
        return f"""log -t {TRACE} '{{"event":"launch","run":"{self._run}"}}'"""

    def all(self, kind: str, since: int = 0) -> list[Event]:
        return [event for event in self.events[since:] if event["event"] == kind]

    def latest(self, kind: str, since: int = 0) -> Event:
        """It is empty if there is none."""
        return next(reversed(self.all(kind, since)), {})

    def check(self) -> None:
        if self._fault:
            raise Failure(f"The game logged an error: {self._fault}")
        if self._logcat.poll() is not None:
            raise Failure("The phone's log has ended. Is the phone still plugged in?")

    def close(self) -> None:
        self._logcat.terminate()
        self._logcat.wait()
        self._reader.join()

    def _read(self) -> None:
        assert self._logcat.stdout
        has_begun = False
        with self._logcat.stdout as lines, self._path.open("wb", buffering=0) as copy:
            for line in lines:
                has_begun = has_begun or self._run.encode() in line
                if has_begun:
                    copy.write(line)
                    self._take(line.decode(errors="replace").rstrip())

    def _take(self, line: str) -> None:
        entry = ENTRY.match(line)
        if not entry:
            return
        text = line[entry.end():]
        if entry["tag"] == TRACE:
            try:
                event = json.loads(text)
            except json.JSONDecodeError:
                return  # Android cut a long line, as that of a screen with very many buttons.
            self.events.append({**event, "time": float(entry["time"]), "process": entry["process"]})
        elif entry["level"] in "EF" and (entry["tag"] == "Halfstep" or self._package in text):
            self._fault = self._fault or text
