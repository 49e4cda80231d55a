### What only the desktop says.

desktop-all-files = All files
desktop-file-kind =
    { $kind ->
        [picture] Pictures
        [film] Films
        [table] Tables
       *[backup] Halfstep backups
    }
desktop-copied = Copied to the clipboard.
desktop-saved-as = Saved as { $path }
desktop-no-backup-dialog = No window for choosing files is installed. Install zenity, or close the game and run “halfstep restore FILE”.
desktop-no-photo-dialog = No window for choosing files is installed. Drop a photo on the game, or paste its path.
