IOS_ICON_PACKAGES := librsvg2-bin
IOS_TEST_PACKAGES := build-essential flake8 python3-openstep-plist python3-pil $(IOS_ICON_PACKAGES)
# Clippy may have to compile the standard library first. That is quicker unoptimised, and with a
# feature named, which leaves out the default backtrace support.
IOS_QUICK_CHECK := CARGO_PROFILE_DEV_OPT_LEVEL=0 CARGO_PROFILE_DEV_DEBUG=false \
	CARGO_UNSTABLE_BUILD_STD_FEATURES=optimize_for_size CARGO_INCREMENTAL=0

.PHONY: ios ios-screenshot ios-icon test-ios link-ios

ios: ## On a Mac, build the iOS app and start it in the simulator
	@ios/simulate

ios-screenshot: ## The same, leaving a screenshot and the log in dist/ios
	@ios/simulate dist/ios

ios-icon:
	@$(NEED) $(IOS_ICON_PACKAGES)
	rsvg-convert --width 1024 assets/icon.svg --output ios/Assets.xcassets/AppIcon.appiconset/icon.png

# Debian's Python packages are only for Debian's own interpreter.
test-ios: ## Lint the iOS code and check the Xcode project, without a Mac
	@$(NEED) $(IOS_TEST_PACKAGES)
	/usr/bin/python3 -m flake8 --max-line-length 100 ios/tests
	/usr/bin/python3 -B -m unittest discover --start-directory ios/tests
	$(IOS_QUICK_CHECK) scripts/cross-cargo aarch64-apple-ios clippy -- --deny warnings

# Stripping would take Apple's `strip`.
link-ios: ## Link the iOS app against stubs of Apple's libraries, without a Mac
	@$(NEED) build-essential lld-22
	$(IOS_QUICK_CHECK) CARGO_PROFILE_DEV_STRIP=false CARGO_PROFILE_DEV_PANIC=abort ios/link-with-stubs
