### What only the web page says.

## Notices

web-refused = The browser could not do that: { $cause }.
web-copied = Copied to the clipboard.
web-no-copying = The browser did not allow copying.
web-no-pasting = The browser did not allow pasting.
web-downloaded = Look for { $name } in your downloads.
web-not-saved = Your last change is not saved: { $cause }. You can keep playing.
web-may-delete = This browser may delete your progress if you stay away for long. To keep it, add the game to your Home Screen, or save a backup in Settings.

## The page says the rest itself, even before the game has loaded. Each message must be one line of
## text and variables, with no selector.

web-page-loading = Loading
web-page-retry = Try again
web-page-not-started = The game could not start: { $cause }.
web-page-stopped = The game stopped: { $cause }.
web-page-picture-ready = Your picture is ready.
web-page-film-ready = Your film is ready.
web-page-table-ready = Your table is ready.
web-page-backup-ready = Your backup is ready.
web-page-not-shared = The file was not shared: { $cause }.
web-page-share = Share
web-page-download = Download
web-page-cancel = Cancel
web-page-open-app = Open in the app

## Causes. Each is a clause, to follow a colon.

web-cause-no-webgl = this browser has WebGL turned off, or lacks it
web-cause-graphics-lost = the browser keeps taking away the game's graphics, so close the browser and open it again
web-cause-server = the server answered { $status }
web-cause-offline = there is no connection
web-cause-full = the browser's storage for this site is full
web-cause-blocked = the browser blocks this site's storage
web-cause-no-answer = the browser's storage does not answer, so close the game's other tabs and reload the page
web-cause-other-tab = you have played on in another tab
web-cause-interrupted = it was interrupted
web-cause-memory = the browser is short of memory
web-cause-megabytes = it is over the limit of { $most } MB
web-cause-megapixels = it has more than { $most } megapixels
web-cause-no-picture = it is damaged, too large, or not a picture
web-cause-damaged = it is damaged, or is not a photo
