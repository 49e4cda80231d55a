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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Test;
import org.robolectric.Robolectric;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.annotation.Config;

/** Plays by what a screen reader is told and can do. The board is never touched. */
@Config(qualifiers = "w360dp-h740dp")
public class TalkBackGameTest extends GameFixture {
  private static final Pattern TILE =
      Pattern.compile("Row (\\d), tile \\d, (.+?), (?:right|wrong, should be (.+))");

  private record Tile(Item item, int row, String face, String goal) {}

  private final List<String> heard = new ArrayList<>();
  private TalkBack talkBack;

  @Test
  public void aBlindPlayerWinsTwoLevels() throws Exception {
    startsWithAPhotoThatTheLastProcessAskedFor();
    press("Back");
    sharpensThePicture();
    press("Back");
    scrollsTheJourney();
    press("Level 4");
    sortsTheNumbers();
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

  /** The tiles of the first row that has a wrong one. */
  private List<Tile> wrongRow() throws Exception {
    awaitItem("Row 1, tile 1");
    List<Tile> tiles = new ArrayList<>();
    for (Item item : talkBack.items()) {
      Matcher said = TILE.matcher(item.words());
      if (said.matches()) {
        String goal = said.group(3) == null ? said.group(2) : said.group(3);
        tiles.add(new Tile(item, Integer.parseInt(said.group(1)), said.group(2), goal));
      }
    }
    int row = tiles.stream().filter(tile -> !tile.face.equals(tile.goal)).findFirst().get().row;
    return tiles.stream().filter(tile -> tile.row == row).toList();
  }

  private void winBy(Tile tile, int halfSteps) throws Exception {
    press(tile.item);
    for (int step = 0; step < Math.abs(halfSteps); step++) {
      press("Move row " + tile.row + (halfSteps > 0 ? " right" : " left"));
    }
    hear("Solved");
    awaitItem("Next level");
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

  /** A tile blurred with the piece to its right is half a step too far left. */
  private void sharpensThePicture() throws Exception {
    Tile middle = wrongRow().get(1);
    int piece = Integer.parseInt(middle.goal.replace("piece ", ""));
    winBy(middle, middle.face.contains(String.valueOf(piece + 1)) ? 1 : -1);
  }

  private void scrollsTheJourney() throws Exception {
    press("Journey");
    int top = boundsOf("Level 4").top;
    assertTrue(talkBack.perform(null, ACTION_SCROLL_FORWARD));
    await("the journey to scroll", () -> boundsOf("Level 4").top < top);
  }

  private void sortsTheNumbers() throws Exception {
    List<Tile> row = wrongRow();
    int best = 0;
    for (int halfSteps = 1 - row.size(); halfSteps <= row.size(); halfSteps++) {
      best = miss(row, halfSteps / 2.0) < miss(row, best / 2.0) ? halfSteps : best;
    }
    winBy(row.get(0), best);
  }

  /** How far a row of odd length would be from its goal, once the curve through it is shifted. */
  private static double miss(List<Tile> row, double shift) {
    int length = row.size();
    double miss = 0;
    for (int to = 0; to < length; to++) {
      double value = 0;
      for (int from = 0; from < length; from++) {
        for (int wave = -length / 2; wave <= length / 2; wave++) {
          double phase = 2 * Math.PI * wave * (to - from - shift) / length;
          value += Double.parseDouble(row.get(from).face) * Math.cos(phase) / length;
        }
      }
      miss += Math.abs(value - Double.parseDouble(row.get(to).goal));
    }
    return miss;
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
