package app.halfstep;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.List;
import org.junit.Test;
import org.robolectric.annotation.Config;

@Config(sdk = {26, 35, 36})
public class SystemBackupTest extends ActivityFixture {
  private static final long MEGABYTE = 1 << 20;

  private void write(String name, long bytes, int day) throws IOException {
    File file = new File(Host.progressFolder(activity), name);
    file.getParentFile().mkdirs();
    try (RandomAccessFile content = new RandomAccessFile(file, "rw")) {
      content.setLength(bytes);
    }
    assertTrue(file.setLastModified(day * 86_400_000L));
  }

  private List<String> chosen(long quota) {
    return SystemBackup.choose(Host.progressFolder(activity), quota).stream()
        .map(File::getName)
        .toList();
  }

  @Test
  public void theSaveGoesFirstAndThenTheNewestPhotosThatFit() throws IOException {
    assertEquals(List.of(), chosen(25 * MEGABYTE));
    write("progress.json", 3 * MEGABYTE, 1);
    write("progress.draft", 1, 9);
    write(".lock", 0, 9);
    for (int photo = 1; photo <= 3; photo++) {
      write("photo-" + photo + ".jpg", 10 * MEGABYTE, 1 + photo);
    }
    assertEquals(List.of("progress.json", "photo-3.jpg", "photo-2.jpg"), chosen(25 * MEGABYTE));
    assertEquals(chosen(25 * MEGABYTE), chosen(-1));
    assertEquals(List.of("progress.json"), chosen(13 * MEGABYTE));
    assertEquals(4, chosen(Long.MAX_VALUE).size());
  }

  @Test
  public void androidIsToldToAskIt() {
    assertEquals(SystemBackup.class.getName(), activity.getApplicationInfo().backupAgentName);
  }
}
