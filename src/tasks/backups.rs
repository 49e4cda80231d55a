//! Saving a backup and restoring one. Until either is done, progress does not change.

use super::Wait;
use super::photos::clear_deleted;
use crate::context::{Context, Go, Name};
use crate::language::phrase;
use crate::platform::Job;
use crate::progress::Backup;
use crate::words::{self, Cause};

/// Makes a backup, and hands it to the system.
pub fn save_backup(context: &mut Context) {
    let (saved, storage) = (context.saved.clone(), context.platform.storage());
    let job = Job::start(move || Backup::file_of(&saved, &*storage));
    Wait::for_job(context, phrase!("making-backup"), job, |context, made| match made {
        Ok(file) => {
            let name = format!("halfstep-backup-{}.json", context.platform.today());
            context.platform.share_file(&name, file);
        }
        Err(cause) => context.notify(phrase!("no-backup-made", cause = cause.clause())),
    });
}

/// Merges the backup that `file` holds.
pub fn restore_backup(context: &mut Context, file: Vec<u8>) {
    let (saved, storage) = (context.saved.clone(), context.platform.storage());
    let job = Job::start(move || Backup::read(&file)?.unpack_for(saved, &*storage));
    Wait::for_job(context, phrase!("reading-backup"), job, |context, read| match read {
        Ok(backup) => {
            let restored = context.saved.merge(&backup.save);
            context.save();
            context.notify(words::restored(restored));
            clear_deleted(context);
            // A game that is open may have been given the backup's moves.
            context.go(Go::BackTo(Name::Home));
        }
        Err(cause) => context.notify(phrase!("backup-not-opened", cause = cause.clause())),
    });
}
