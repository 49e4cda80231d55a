# shellcheck shell=bash
# Compiles the Java tests against the APK that build-apk last made, and defines how to run them.
# shellcheck source=android/scripts/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

need unzip libegl1 libegl-mesa0 libegl-dev libgles2 libgles-dev libgl1-mesa-dri
tests=$BUILD/test
fresh_folder "$tests"
mkdir -p "$tests"/{classes/com/android/tools,systems,phone}

# Which Java runs the tests, and on which API levels. The real library runs on the last of them.
java=java levels=26,29,35

# Left alone, Robolectric would download systems of its own choosing, unchecked.
add_systems() {
    local systems system
    systems=$(android/scripts/fetch "$1")
    while read -r system; do ln -s "$system" "$tests/systems/"; done <<<"$systems"
}

# With only the quick compiler the room for code shrinks to 48 MB, which three Androids can fill.
junit() {
    "$java" -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m \
        -classpath "$classpath" -Drobolectric.offline=true \
        -Drobolectric.usePreinstrumentedJars=false "-Drobolectric.dependency.dir=$tests/systems" \
        -Drobolectric.graphicsMode=NATIVE -Drobolectric.conscryptMode=OFF \
        "-Drobolectric.enabledSdks=$levels" --enable-native-access=ALL-UNNAMED \
        --add-opens java.base/java.io=ALL-UNNAMED \
        --add-opens java.base/jdk.internal.access=ALL-UNNAMED "$@"
}

# Puts the APK's x86_64 library beside a stand-in for Android, or ends the script where it cannot run.
build_phone() {
    local name
    if [ "$(uname -sm)" != "Linux x86_64" ]; then
        echo "Skipped: running the APK's x86_64 library needs Linux on x86_64."
        exit 0
    fi
    unzip -q -j $APK lib/x86_64/libhalfstep.so -d "$tests/phone"
    cc -Wall -Wextra -Werror -shared -fPIC -o "$tests/phone/libphone.so" android/test/phone.c \
        -Wl,--no-as-needed -lm -lEGL -lGLESv2
    for name in c m dl log android EGL; do ln -s libphone.so "$tests/phone/lib$name.so"; done
}

# play NAME [JAVA_OPTION...]: runs one test of the real library, which starts once in a process.
play() {
    LD_LIBRARY_PATH=$tests/phone EGL_PLATFORM=surfaceless LIBGL_ALWAYS_SOFTWARE=1 \
        levels=${levels##*,} junit "${@:2}" org.junit.runner.JUnitCore "app.halfstep.$1Test"
}

# use_package APK MANIFEST: the app that the next tests run as.
use_package() {
    cat >"$tests/classes/com/android/tools/test_config.properties" <<END
android_custom_package=app.halfstep
android_merged_manifest=$2
android_resource_apk=$1
END
}

android=$(android/scripts/fetch android)
libraries=$(android/scripts/fetch robolectric)
ln -s "$android" "$tests/systems/"

classpath=$tests/classes:$BUILD/classes
while read -r library; do
    if [[ $library == *.aar ]]; then
        unzip -p "$library" classes.jar >"$tests/${library##*/}.jar"
        library=$tests/${library##*/}.jar
    fi
    classpath+=:$library
done <<<"$libraries"
classpath+=:$android

use_package $APK android/AndroidManifest.xml
javac -encoding UTF-8 -proc:none -Xlint:all,-classfile,-path -Werror -classpath "$classpath" \
    -d "$tests/classes" android/test/app/halfstep/*.java
