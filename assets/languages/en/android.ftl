### What only Android says.

android-saved = The file is saved.
android-no-save-dialog = This device cannot ask where to save. Share the file instead.
android-no-backup-dialog = This device has no way to choose a backup file.
android-no-photo-picker = This device has no way to choose a photo. Share one to Halfstep instead.
android-no-share-sheet = This device has no Share menu.
android-no-shared-photo = That app did not share a photo that Halfstep can open.

## Causes. Each is a clause, to follow a colon.

android-cause-no-memory = there is not enough memory
android-cause-undecodable = it is damaged, or of a kind that this device cannot read
android-cause-megapixels = it has { $megapixels } megapixels, and the limit is { $limit }

## Android draws these itself, so they can hold nothing in braces.

android-dialog-picture = Your picture
android-dialog-film = Your film
android-dialog-table = Your records
android-dialog-backup = Your backup
android-dialog-save = Save to a file
android-dialog-send = Share with an app
android-dialog-crashed = Halfstep crashed last time
android-dialog-report-use = This report helps to fix it. It is sent only if you share it.
android-dialog-share-report = Share report
android-dialog-discard = Discard
android-dialog-report-subject = Halfstep crash report
