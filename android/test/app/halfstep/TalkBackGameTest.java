package app.halfstep;

import static android.view.accessibility.AccessibilityNodeInfo.ACTION_ACCESSIBILITY_FOCUS;
import static android.view.accessibility.AccessibilityNodeInfo.ACTION_CLICK;
import static android.view.accessibility.AccessibilityNodeInfo.ACTION_SCROLL_FORWARD;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.robolectric.Shadows.shadowOf;

import android.app.Activity;
import android.content.Intent;
import android.graphics.Rect;
import android.net.Uri;
import android.os.Bundle;
import app.halfstep.TalkBack.Item;
import java.io.FileInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.junit.Test;
import org.robolectric.Robolectric;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.annotation.Config;

/** Plays by what a screen reader is told and can do. The board is never touched. */
@Config(qualifiers = "w360dp-h740dp")
public class TalkBackGameTest extends GameFixture {
  private final List<String> heard = new ArrayList<>();
  private TalkBack talkBack;

  @Test
  public void aBlindPlayerWinsAGlassLevel() throws Exception {
    startsWithAPhotoThatTheLastProcessAskedFor();
    press("Back");
    winsTheFirstLevels();
    winsByTheGlass();
    press("Back");
    scrollsTheSettings();
    hearsJavasNotices();
    takesAChallenge();
    seesTextGrow();
    followsTheSystemIntoJapanese();
    assertEquals(0, Phone.errors());
  }

  private Item awaitItem(String start) throws Exception {
    try {
      await(start, () -> talkBack.find(start) != null);
    } catch (AssertionError absent) {
      throw new AssertionError(talkBack.items().stream().map(Item::words).toList() + "", absent);
    }
    return talkBack.find(start);
  }

  private void press(Item item) {
    talkBack.perform(item, ACTION_ACCESSIBILITY_FOCUS);
    assertTrue(item.words(), talkBack.perform(item, ACTION_CLICK));
  }

  private void press(String start) throws Exception {
    press(awaitItem(start));
  }

  /** Waits for an announcement with these words, and forgets all up to it. */
  private void hear(String words) throws Exception {
    await(
        words,
        () -> {
          heard.addAll(talkBack.takeEvents());
          while (!heard.isEmpty()) {
            String event = heard.remove(0);
            if (event.startsWith("ANNOUNCEMENT") && event.contains(words)) {
              return true;
            }
          }
          return false;
        });
  }

  private void move(String tile, String action) throws Exception {
    Item item = awaitItem(tile);
    talkBack.perform(item, ACTION_ACCESSIBILITY_FOCUS);
    assertTrue(action, talkBack.choose(item, action));
  }

  private void winBy(String tile, String action) throws Exception {
    move(tile, action);
    assertTrue(awaitItem("Solved, 3 stars").info().isAccessibilityFocused());
    press("Next level");
  }

  private void startsWithAPhotoThatTheLastProcessAskedFor() throws Exception {
    controller = Robolectric.buildActivity(MainActivity.class).create(new Bundle()).start();
    Uri photo = Uri.parse("content://gallery/photo");
    shadowOf(controller.get().getContentResolver())
        .registerInputStream(photo, new FileInputStream("android/test/photos/exif-6.jpg"));
    Intent answer = new Intent().setData(photo);
    controller.get().onActivityResult(MainActivity.PICK_PHOTO, Activity.RESULT_OK, answer);
    Background.THREAD.submit(() -> {}).get();

    screen = new Screen(controller.resume().visible().get());
    talkBack = new TalkBack(screen.view);
    talkBack.setOn(true);
    screen.show(360, 740);
    awaitItem("Use photo");
  }

  private void winsTheFirstLevels() throws Exception {
    winBy("Row 1, tile 1, blurred, pieces 1 and 2", "Move row 1 right");
    winBy("Row 1, tile 2, blurred, pieces 2 and 8", "Move column 2 up");
    move("Row 3, tile 1, blurred twice", "Move row 3 right");
    hear("6 of 9 in place");
    winBy("Row 1, tile 1, blurred", "Move column 1 up");
  }

  private void winsByTheGlass() throws Exception {
    hear("Glass: Row 2.");
    move("Row 3, tile 3, blurred, family 1", "Move column 3 up");
    hear("Column 3: piece 3; family 1; piece 9.");
    winBy("Row 2, tile 3, blurred, family 1", "Move row 2 right");
    hear("Glass: Column 2.");
  }

  private void scrollsTheSettings() throws Exception {
    press("Settings");
    int top = boundsOf("Light").top;
    assertTrue(talkBack.perform(null, ACTION_SCROLL_FORWARD));
    await("the settings to scroll", () -> boundsOf("Light").top < top);
  }

  private void hearsJavasNotices() throws Exception {
    Phrase limit = new Phrase("cause-over-limit").with("megabytes", 7);
    new Phrase("backup-not-opened").because(limit).show();
    hear("Nothing was restored: it is over the limit of 7 MB");
    new Phrase("file-not-saved").because(new IllegalStateException("«½» 🟧")).show();
    hear("not saved: «½» 🟧");
  }

  /** The win, after so many moves there and back that the link is nearly as long as any. */
  private void takesAChallenge() throws Exception {
    String moves = "R1+1 R2+1 R1-1 R2-1 ".repeat(110) + "R3-0.5 R1+1 R2+0.5";
    String link = "halfstep://16NB-09K0-0359?beat=";
    link += Base64.getUrlEncoder().withoutPadding().encodeToString(moves.getBytes());
    controller.newIntent(
        new Intent(Intent.ACTION_SEND).setType("text/plain").putExtra(Intent.EXTRA_TEXT, link));
    awaitItem("To beat");
  }

  private void seesTextGrow() throws Exception {
    press("Back");
    int height = boundsOf("Journey").height();
    RuntimeEnvironment.setFontScale(2);
    controller.configurationChange();
    await("the text to grow", () -> boundsOf("Journey").height() > height);
  }

  /** The game needs the APK's catalogues and a font for this. */
  private void followsTheSystemIntoJapanese() throws Exception {
    controller.windowFocusChanged(false);
    RuntimeEnvironment.setQualifiers("+ja");
    controller.configurationChange().windowFocusChanged(true);
    List<String> catalogue = Files.readAllLines(Path.of("assets/languages/ja/game.ftl"));
    String line = catalogue.stream().filter(it -> it.startsWith("journey = ")).findAny().get();
    awaitItem(line.split(" = ")[1]);
    assertEquals(Locale.JAPANESE, Words.locale(controller.get()));
  }

  private Rect boundsOf(String start) throws Exception {
    Rect bounds = new Rect();
    awaitItem(start).info().getBoundsInScreen(bounds);
    return bounds;
  }
}
