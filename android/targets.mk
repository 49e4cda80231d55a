# Clippy as the compiler of this crate reuses the APK's dependencies. `cargo clippy` would not.
CLIPPY_ANDROID := RUSTC_WORKSPACE_WRAPPER=clippy-driver android/scripts/portable-cargo \
    aarch64-linux-android rustc --lib --profile device -- -Copt-level=0 --deny warnings
DEVICE_PYTHON := android/device android/test/device

.PHONY: apk install store test-device test-device-script test-android test-android-slow

apk: ## Build dist/halfstep.apk for Android
	android/scripts/build-apk

install: ## Put the game on an attached Android phone, and start it
	android/scripts/on-phone install

test-device: ## Play the game on an attached Android phone or emulator, and report in dist/device
	android/scripts/on-phone test

# `cargo test` builds the game as `make test` does. `cargo build` would compile it once more.
test-device-script: desktop-packages ## Test those two on a stand-in for adb that runs the desktop game
	@$(NEED) $(TEST_PACKAGES) python3 flake8 mypy
	/usr/bin/python3 -m flake8 --max-line-length 100 $(DEVICE_PYTHON)
	/usr/bin/python3 -m mypy --strict --cache-dir target/mypy $(DEVICE_PYTHON)
	cargo test --locked --no-run --test window
	/usr/bin/python3 -B android/test/device/test_main.py

store: ## Make the store's icon and screenshots, with the desktop game or the binary in HALFSTEP
	$(if $(HALFSTEP),,$(MAKE) desktop-packages && cargo build --locked --release)
	android/scripts/store-pictures $(or $(HALFSTEP),target/release/halfstep)

# The 32-bit library, or full optimisation, would add minutes to every CI run.
test-android: export CARGO_PROFILE_DEVICE_OPT_LEVEL := 1
test-android: export CARGO_PROFILE_DEVICE_LTO := off
test-android: ## Lint and test the Android build
	HALFSTEP_ABIS="arm64-v8a x86_64" android/scripts/build-apk
	if [ -x ../shared/check-apk ]; then $(NEED) aapt apksigner dexdump binutils python3 && \
	    ../shared/check-apk dist/halfstep.apk; fi
	android/scripts/test-package
	android/scripts/format-java --check
	$(CLIPPY_ANDROID)
	android/scripts/test-java
	android/scripts/test-arm 64

test-android-slow: apk ## Test on Android 16, bionic, ANGLE and 32-bit ARM, and build the APK twice
	android/scripts/test-package
	android/scripts/test-java 16
	android/scripts/test-graphics
	android/scripts/test-bionic 64
	android/scripts/test-bionic 32
	android/scripts/test-arm 64 --graded
	android/scripts/test-arm 32 --graded
	android/scripts/test-reproducible
