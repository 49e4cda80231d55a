package app.halfstep;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.robolectric.Shadows.shadowOf;

import android.app.Activity;
import android.content.Intent;
import android.database.Cursor;
import android.net.Uri;
import android.provider.OpenableColumns;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import org.junit.Test;
import org.robolectric.shadows.ShadowAlertDialog;

@SuppressWarnings("deprecation")
public class SharingTest extends ActivityFixture {
  private static final byte[] PNG = {1, 2, 3};

  private Intent offerPngAndChoose(int choice) throws Exception {
    host.sharePng("wave 1.png", PNG);
    settle();
    shadowOf(ShadowAlertDialog.getLatestAlertDialog()).clickOnItem(choice);
    return shadowOf(activity).getNextStartedActivity();
  }

  private List<String> saveAs(File file) throws Exception {
    Intent dialog = offerPngAndChoose(Sharing.SAVE);
    assertEquals("wave 1.png", dialog.getStringExtra(Intent.EXTRA_TITLE));
    Intent answer = new Intent().setData(Uri.fromFile(file));
    shadowOf(activity).receiveResult(dialog, Activity.RESULT_OK, answer);
    settle();
    return Natives.take("notice");
  }

  @Test
  public void theClipboardKeepsAnyText() {
    assertEquals("", host.getClipboardText());
    host.setClipboardText("½ step 🟧");
    assertEquals("½ step 🟧", host.getClipboardText());
  }

  @Test
  public void textGoesToTheShareSheet() throws Exception {
    host.shareText("Solved in 4");
    settle();
    Intent sheet = shadowOf(activity).getNextStartedActivity();
    Intent content = sheet.getParcelableExtra(Intent.EXTRA_INTENT);
    assertEquals("Solved in 4", content.getStringExtra(Intent.EXTRA_TEXT));
  }

  @Test
  public void theAppThatIsSentAPictureCanReadItsNameAndBytes() throws Exception {
    Intent sheet = offerPngAndChoose(Sharing.SEND);
    assertTrue((sheet.getFlags() & Intent.FLAG_GRANT_READ_URI_PERMISSION) != 0);
    Uri picture =
        sheet
            .<Intent>getParcelableExtra(Intent.EXTRA_INTENT)
            .getParcelableExtra(Intent.EXTRA_STREAM);
    try (InputStream bytes = activity.getContentResolver().openInputStream(picture);
        Cursor row = activity.getContentResolver().query(picture, null, null, null, null)) {
      assertArrayEquals(PNG, bytes.readAllBytes());
      assertTrue(row.moveToFirst());
      assertEquals("wave 1.png", row.getString(row.getColumnIndex(OpenableColumns.DISPLAY_NAME)));
      assertEquals(PNG.length, row.getInt(row.getColumnIndex(OpenableColumns.SIZE)));
    }
  }

  @Test
  public void onlyTheLastThreePicturesAreKept() throws Exception {
    Uri first = PictureProvider.add(activity, "first.png", PNG);
    PictureProvider.add(activity, "second.png", PNG);
    PictureProvider.add(activity, "third.png", PNG);
    activity.getContentResolver().openInputStream(first).close();
    PictureProvider.add(activity, "fourth.png", PNG);
    assertThrows(
        FileNotFoundException.class, () -> activity.getContentResolver().openInputStream(first));
  }

  @Test
  public void aPictureIsSavedWhereThePlayerChose() throws Exception {
    File file = new File(activity.getFilesDir(), "saved.png");
    assertEquals(List.of("notice The picture is saved."), saveAs(file));
    assertArrayEquals(PNG, Files.readAllBytes(file.toPath()));
  }

  @Test
  public void aFailedSaveSaysSo() throws Exception {
    List<String> notices = saveAs(new File(activity.getFilesDir(), "missing/saved.png"));
    assertTrue(notices.toString(), notices.get(0).startsWith("notice The picture was not saved: "));
  }
}
