# shellcheck shell=bash disable=SC2034
# Settings that the Android scripts share. Sourcing it moves to the root of the repository.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit

MIN_SDK=26
TARGET_SDK=36
BUILD=$PWD/target/android
APK=dist/halfstep.apk
TEST_COPY=$BUILD/test-copy.apk
SDK=${ANDROID_HOME:-${ANDROID_SDK_ROOT:-}}

need() { scripts/need-packages "$@"; }

fail() {
    echo "$*" >&2
    exit 1
}

# newest_in_sdk FOLDER: the highest version under that folder of the SDK, if there is one.
newest_in_sdk() {
    if [ -n "$SDK" ] && [ -d "$SDK/$1" ]; then
        find "$SDK/$1" -mindepth 1 -maxdepth 1 -type d | sort -V | tail -n 1
    fi
}

need_java() {
    javac -version >/dev/null 2>&1 || need default-jdk-headless
}

# fresh_folder PATH
fresh_folder() {
    rm -rf "$1"
    mkdir -p "$1"
}
