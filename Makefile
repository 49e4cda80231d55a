# Each target installs the system packages that it needs. `make help` lists them.

NEED := scripts/need-packages
BUILD_PACKAGES := build-essential pkg-config libasound2-dev
WINDOW_PACKAGES := libx11-6 libxi6 libxkbcommon0 libgl1 libgl1-mesa-dri libglx-mesa0
TEST_PACKAGES := xvfb xauth xdotool
NOTICES := cargo run --locked --quiet --example notices

.PHONY: help play test test-engine test-released notices fonts lint bench bench-release desktop-packages
.NOTPARALLEL:

help: ## List these targets
	@grep -h '^[a-z-]*:.*## ' $(MAKEFILE_LIST) | sed 's/:.*## /\t/' | expand -t 20

# The test build is quick enough to play, and is ready in a fraction of the time of a release.
play: desktop-packages ## Play in a window
	cargo run --locked

test: desktop-packages ## Run the desktop tests
	@$(NEED) $(TEST_PACKAGES)
	cargo test --locked
	@$(NOTICES) | cmp - assets/notices.txt || { echo "Run \`make notices\`."; false; }

test-engine: ## Test the engine, rules and solver alone, with no system package
	cargo test --locked --no-default-features

test-released: desktop-packages ## Compile programs written against the last release, if they are at hand
	if [ -x ../shared/check-released ]; then ../shared/check-released; fi

notices: desktop-packages ## Write assets/notices.txt from the lock file
	$(NOTICES) >target/notices.txt
	mv target/notices.txt assets/notices.txt

fonts: ## Cut assets/fonts to the characters of the catalogues
	@$(NEED) fonts-manrope fonttools flake8 mypy $(if $(shell command -v npm),,npm)
	/usr/bin/python3 -m flake8 --max-line-length 100 scripts/cut-fonts
	/usr/bin/python3 -m mypy --strict --ignore-missing-imports --cache-dir target/mypy scripts/cut-fonts
	scripts/cut-fonts

lint: desktop-packages ## Check the format, and lint the Rust and shell code
	@$(NEED) shellcheck
	cargo fmt --check
	cargo clippy --locked --all-targets -- --deny warnings
	cargo clippy --locked --no-default-features -- --deny warnings
	git grep -lE '^#!/usr/bin/env (ba)?sh' | xargs shellcheck --external-sources

bench: desktop-packages ## Measure speed and memory
	@$(NEED) $(TEST_PACKAGES)
	cargo bench --locked

bench-release: desktop-packages ## Measure rectangles against the first release
	@$(NEED) $(TEST_PACKAGES)
	scripts/bench-against 439e298

desktop-packages:
	@$(NEED) $(BUILD_PACKAGES) $(WINDOW_PACKAGES)

include $(wildcard */targets.mk)
