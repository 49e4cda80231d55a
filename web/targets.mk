# The web version: a static site in dist/web.

WASM_TARGET := wasm32-unknown-unknown
WASM := target/cross/$(WASM_TARGET)/web/halfstep.wasm
# Where the standard library is built too, it takes its small sorts: each type has its own copy.
WASM_CARGO = CARGO_UNSTABLE_BUILD_STD_FEATURES=optimize_for_size scripts/cross-cargo $(WASM_TARGET)
BROWSER_PACKAGES := firefox-esr webkit2gtk-driver libgl1-mesa-dri libegl1 libgles2 xvfb xauth dbus-daemon
ORCA_PACKAGES := orca speech-dispatcher speech-dispatcher-espeak-ng at-spi2-core dbus-daemon openbox \
	xvfb xauth xdotool
PORT ?= 8000

# rustup's target comes with a linker, and Debian's toolchain does not.
ifeq ($(wildcard $(shell rustc --print sysroot 2>/dev/null)/lib/rustlib/$(WASM_TARGET)),)
WASM_PACKAGES := lld-22
export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER ?= wasm-ld-22
endif

.PHONY: web serve test-web test-browsers test-orca bench-web lint-web web-packages

# The build cuts the game into parts by its relocations and its functions' names.
web: web-packages ## Build the site in dist/web
	$(WASM_CARGO) rustc --profile web --bin halfstep \
		-- --codegen link-arg=--emit-relocs --codegen link-arg=--demangle
	node web/tools/build.js $(WASM) dist/web

serve: web ## Play in a browser, at localhost:8000
	node web/tools/serve.js dist/web $(PORT)

test-web: lint-web web ## Lint the web version and test it in Chromium
	@[ -n "$$CHROMIUM" ] || $(NEED) chromium-headless-shell
	npm --prefix web test

test-browsers: web web/node_modules/.package-lock.json ## Play the web version in Firefox and WebKit
	@$(NEED) $(BROWSER_PACKAGES)
	xvfb-run --auto-servernum dbus-run-session npm --prefix web run test-browsers

test-orca: web web/node_modules/.package-lock.json ## Play the first levels by what Orca says
	@$(NEED) $(ORCA_PACKAGES)
	@[ -n "$$CHROMIUM" ] || $(NEED) chromium
	desktop/private-session node --test --test-reporter=spec web/tests/orca/play.test.js

bench-web: web web/node_modules/.package-lock.json ## Measure the web version's first load and longest tasks
	@[ -n "$$CHROMIUM" ] || $(NEED) chromium-headless-shell
	node web/benches/first-load.js
	node web/benches/tour.js

# `cargo clippy` would go through every dependency again. This way it shares them with the build.
lint-web: web-packages web/node_modules/.package-lock.json
	npm --prefix web run lint
	RUSTC_WORKSPACE_WRAPPER=clippy-driver $(WASM_CARGO) rustc --profile web --lib \
		-- --deny warnings --codegen opt-level=0

web-packages:
	@$(NEED) build-essential librsvg2-bin $(WASM_PACKAGES) $(if $(shell command -v npm),,nodejs npm)

web/node_modules/.package-lock.json: web/package-lock.json | web-packages
	npm --prefix web ci --ignore-scripts
