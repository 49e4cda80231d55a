"""Runs the Mac's two scripts against stand-ins for Apple's tools, which only record their calls."""

import os
import plistlib
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

IOS = Path(__file__).resolve().parents[1]
PERMISSION = "NSPhotoLibraryAddUsageDescription"

OLD_PHONE, PRO_PHONE, PHONE, PAD, WATCH = (f"{n * 8}-0000-0000-0000-{n * 12}" for n in "ABCDE")
SIMULATORS = f"""== Devices ==
-- iOS 18.5 --
    iPhone 16 ({OLD_PHONE}) (Shutdown)
-- iOS 26.0 --
    iPhone 17 Pro ({PRO_PHONE}) (Shutdown)
    iPhone 17 ({PHONE}) (Shutdown)
    iPad (A16) ({PAD}) (Shutdown)
-- watchOS 26.0 --
    Apple Watch Ultra 3 (49mm) ({WATCH}) (Booted)
"""


class OnStandInMac(unittest.TestCase):
    def setUp(self) -> None:
        self.home = Path(self.enterContext(tempfile.TemporaryDirectory())).resolve()
        self.root = self.home / "half step"
        shutil.copytree(IOS, self.root / "ios")
        self.log = self.home / "calls"
        self.log.touch()

    def stand_in(self, name: str, body: str = "", folder: Path | None = None) -> None:
        tool = (folder or self.home / "bin") / name
        tool.parent.mkdir(exist_ok=True)
        tool.write_text(f'#!/bin/sh\necho "{name} $*" >>"{self.log}"\n{body}\n')
        tool.chmod(0o755)

    def run_script(self, name: str, *arguments: str, **variables: str) -> tuple[int, str]:
        """The script's status, and what it wrote to standard error."""
        basics = {"HOME": str(self.home), "PATH": f"{self.home}/bin:/usr/bin:/bin"}
        script = [self.root / "ios" / name, *arguments]
        result = subprocess.run(script, env=basics | variables, capture_output=True, text=True)
        return result.returncode, result.stderr

    def calls(self, start: str) -> list[str]:
        """The rest of each recorded call that begins with `start`."""
        lines = self.log.read_text().splitlines()
        return [line.removeprefix(start) for line in lines if line.startswith(start)]


class Simulate(OnStandInMac):
    def setUp(self) -> None:
        super().setUp()
        for name in ("rustup", "xcodebuild", "open"):
            self.stand_in(name)
        self.stand_in("uname", '[ "$1" = -m ] && echo arm64 || echo Darwin')
        self.stand_in("xcrun", '[ "$2" != list ] || echo "$LIST"')
        self.stand_in("plutil", "echo app.halfstep")

    def test_starts_the_app_in_the_right_simulator(self) -> None:
        pad_running = SIMULATORS.replace(f"{PAD}) (Shutdown)", f"{PAD}) (Booted)")
        for listed, asked, expected in [
            (SIMULATORS, "", PHONE),
            (pad_running, "", PAD),
            (pad_running, "iPhone 17 Pro", PRO_PHONE),
            (SIMULATORS, "iPad (A16)", PAD),
            (SIMULATORS, OLD_PHONE, OLD_PHONE),
        ]:
            with self.subTest(asked=asked, expected=expected):
                self.assertEqual(self.run_script("simulate", LIST=listed, SIMULATOR=asked), (0, ""))
                launches = self.calls("xcrun simctl launch --terminate-running-process ")
                self.assertEqual(launches[-1], f"{expected} app.halfstep")

    def test_a_screenshot_fails_if_the_app_has_stopped(self) -> None:
        self.stand_in("sleep")
        answers = 'list) echo "$LIST";; launch) echo "app.halfstep: $APP";; spawn) echo Logged;;'
        self.stand_in("xcrun", f"case $2 in {answers} esac")
        with subprocess.Popen(["true"]) as stopped:
            stopped.wait()
        refusal = "The app stopped after its launch. See out/log.txt.\n"
        for app, outcome in [(os.getpid(), (0, "")), (stopped.pid, (1, refusal))]:
            ran = self.run_script("simulate", "out", LIST=SIMULATORS, APP=str(app))
            self.assertEqual(ran, outcome)
        self.assertEqual(self.calls(f"xcrun simctl io {PHONE} screenshot "), ["out/launch.png"] * 2)
        self.assertEqual((self.root / "out/log.txt").read_text(), "Logged\n")

    def test_says_what_is_missing_before_it_builds(self) -> None:
        def assert_refusal(advice: str, **variables: str) -> None:
            status, error = self.run_script("simulate", **variables)
            self.assertEqual((status, self.calls("xcodebuild")), (1, []))
            self.assertIn(advice, error)

        assert_refusal("no simulator iPhone 3", LIST=SIMULATORS, SIMULATOR="iPhone 3")
        assert_refusal("-downloadPlatform iOS", LIST="== Devices ==")
        self.stand_in("xcrun", "exit 1")
        assert_refusal("Install Xcode")
        self.stand_in("uname", "echo Linux")
        assert_refusal("needs a Mac")


class BuildExecutable(OnStandInMac):
    def setUp(self) -> None:
        super().setUp()
        self.languages = self.root / "assets/languages"
        shutil.copytree(IOS.parent / "assets/languages", self.languages)

    def build(self, platform: str, architectures: str) -> tuple[int, str]:
        self.stand_in("lipo")
        seen = "SDKROOT=$SDKROOT iOS=$IPHONEOS_DEPLOYMENT_TARGET $HALFSTEP_SITE"
        report = f'echo "{seen}" >>"{self.log}"'
        self.stand_in("cross-cargo", report, self.root / "scripts")
        return self.run_script(
            "build-executable",
            ARCHS=architectures,
            DEVELOPER_DIR="/Xcode",
            EXECUTABLE_PATH="Halfstep.app/Halfstep",
            HALFSTEP_SITE="https://example.org/",
            IPHONEOS_DEPLOYMENT_TARGET="15.0",
            PLATFORM_NAME=platform,
            SDKROOT="/Xcode/iPhoneOS.sdk",
            TARGET_BUILD_DIR=f"{self.home}/out",
        )

    def test_joins_one_build_for_each_architecture(self) -> None:
        self.assertEqual(self.build("iphonesimulator", "arm64 x86_64"), (0, ""))
        targets = ["aarch64-apple-ios-sim", "x86_64-apple-ios"]
        self.assertEqual([call.split()[0] for call in self.calls("cross-cargo ")], targets)
        slices = " ".join(f"{self.root}/target/cross/{name}/device/halfstep" for name in targets)
        self.assertEqual(
            self.calls("lipo -create -output "), [f"{self.home}/out/Halfstep.app/Halfstep {slices}"]
        )

    def test_cargo_gets_the_oldest_ios_and_the_site_but_not_xcodes_sdk(self) -> None:
        self.assertEqual(self.build("iphoneos", "arm64"), (0, ""))
        self.assertEqual(len(self.calls("cross-cargo aarch64-apple-ios build ")), 1)
        self.assertEqual(self.calls("SDKROOT="), [" iOS=15.0 https://example.org/"])

    def permission(self, tag: str) -> str:
        strings = self.home / f"out/Halfstep.app/{tag}.lproj/InfoPlist.strings"
        return plistlib.loads(strings.read_bytes())[PERMISSION]

    def translate(self, tag: str, catalogue: str) -> None:
        (self.languages / tag).mkdir()
        (self.languages / tag / "ios.ftl").write_text(catalogue, encoding="utf-8")

    def test_permission_is_asked_in_the_words_of_each_catalogue(self) -> None:
        self.translate("eo", "ios-photo-permission = <Ĉu> & $kial?\n")
        self.assertEqual(self.build("iphoneos", "arm64"), (0, ""))
        self.assertEqual(self.permission("eo"), "<Ĉu> & $kial?")
        info = plistlib.loads((IOS / "Info.plist").read_bytes())
        self.assertEqual(self.permission("en"), info[PERMISSION])

    def test_refuses_a_catalogue_with_no_words_for_it(self) -> None:
        self.translate("eo", "ios-photo-permission =\n    On the next line.\n")
        status, error = self.build("iphoneos", "arm64")
        self.assertEqual(status, 1)
        self.assertIn("eo/ios.ftl must have ios-photo-permission", error)

    def test_refuses_another_platform(self) -> None:
        refusal = "error: Halfstep does not build for arm64 on macosx.\n"
        self.assertEqual(self.build("macosx", "arm64"), (1, refusal))
