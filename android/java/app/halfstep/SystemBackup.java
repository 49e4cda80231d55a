package app.halfstep;

import android.app.backup.BackupAgent;
import android.app.backup.BackupDataInput;
import android.app.backup.BackupDataOutput;
import android.app.backup.FullBackupDataOutput;
import android.os.ParcelFileDescriptor;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Chooses the files for Android's Auto Backup, which takes nothing at all if they are too many. */
public final class SystemBackup extends BackupAgent {
  private static final long USUAL_QUOTA = 25 << 20;

  /** More than Android adds to the archive for itself, and for each file. */
  private static final long ARCHIVE_HEADERS = 64 << 10;

  private static final long FILE_HEADERS = 4 << 10;

  @Override
  public void onFullBackup(FullBackupDataOutput output) {
    for (File file : choose(Host.progressFolder(this), output.getQuota())) {
      fullBackupFile(file, output);
    }
  }

  /** As many as fit: the saves and then the photos, the newest first. An unknown quota is -1. */
  static List<File> choose(File folder, long quota) {
    List<File> chosen = new ArrayList<>();
    File[] files = folder.listFiles();
    if (files == null) {
      return chosen;
    }
    Arrays.sort(
        files,
        new Comparator<File>() {
          @Override
          public int compare(File first, File second) {
            return Long.compare(second.lastModified(), first.lastModified());
          }
        });
    long room = (quota < 0 ? USUAL_QUOTA : quota) - ARCHIVE_HEADERS;
    for (String ending : new String[] {".json", ".jpg"}) {
      for (File file : files) {
        long size = file.length() + FILE_HEADERS;
        if (file.getName().endsWith(ending) && size <= room) {
          chosen.add(file);
          room -= size;
        }
      }
    }
    return chosen;
  }

  // The manifest asks for whole files only, so Android calls neither of these.

  @Override
  public void onBackup(
      ParcelFileDescriptor before, BackupDataOutput data, ParcelFileDescriptor after) {}

  @Override
  public void onRestore(BackupDataInput data, int versionCode, ParcelFileDescriptor after) {}
}
