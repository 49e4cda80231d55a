package app.halfstep;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.robolectric.Shadows.shadowOf;

import android.content.Intent;
import android.graphics.Insets;
import android.graphics.Rect;
import android.net.Uri;
import android.view.HapticFeedbackConstants;
import android.view.KeyEvent;
import android.view.View;
import android.view.WindowInsets;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.Test;

/** A day of play. It is one test because the game starts once in a process. */
public class WholeGameTest extends GameFixture {
  private void pressBack() {
    for (int action : new int[] {KeyEvent.ACTION_DOWN, KeyEvent.ACTION_UP}) {
      controller.get().dispatchKeyEvent(new KeyEvent(action, KeyEvent.KEYCODE_BACK));
    }
  }

  @Test
  public void theGameLivesThroughADayOnAPhone() throws Exception {
    sleepsIfLeftDuringASlowStart();
    showsItsSurfaceOnlyOnceDrawn();
    await("the first level", () -> !board().isEmpty() && Phone.detail() > 5000);
    drawsOnlyWhenTheDisplayRefreshes();
    keepsClearOfTheEdges();
    rotates();
    restsInTheBackground();
    survivesANewActivity();
    opensASharedPhoto();
    winsByDraggingTheTopRow();
    takesABackup();
    followsALinkAndIgnoresAHeldEscape();
    leavesByBack();
    assertEquals(0, Phone.errors());
    assertEquals("", Phone.trace());
    Path gpu = controller.get().getNoBackupFilesDir().toPath().resolve("gpu");
    assertTrue(Files.readString(gpu).contains(System.getProperty("driver", "Mesa")));
    Phone.loseContext();
    await(
        "a restart",
        () -> {
          Game.wheel(0);
          return isRestarting();
        });
  }

  private void sleepsIfLeftDuringASlowStart() throws Exception {
    Phone.setEglStuck(true);
    launch();
    controller.pause().stop();
    screen.hide();
    Phone.setEglStuck(false);
    awaitSleep();
    assertEquals(0, Phone.frames());
  }

  private void showsItsSurfaceOnlyOnceDrawn() throws Exception {
    int before = Phone.frames();
    AtomicInteger whenShown = new AtomicInteger(-1);
    controller.restart().resume().windowFocusChanged(true);
    screen.show(360, 740);
    screen.redraw(() -> whenShown.set(Phone.frames()));
    await("the surface to be shown", () -> whenShown.get() >= 0);
    assertTrue(whenShown.get() > before);
  }

  /** The display refreshes only while the main thread runs, which here is in {@code await}. */
  private void drawsOnlyWhenTheDisplayRefreshes() throws Exception {
    int before = Phone.frames();
    for (int event = 0; event < 10; event++) {
      Game.wheel(0);
      Thread.sleep(100);
    }
    int frames = Phone.frames();
    // One frame may have been under way, and one more scheduled.
    assertTrue(frames - before <= 2);
    await("a frame at the refresh", () -> Phone.frames() > frames);
  }

  private void followsALinkAndIgnoresAHeldEscape() throws Exception {
    controller.newIntent(new Intent(Intent.ACTION_VIEW, Uri.parse("halfstep://N5D0-W9K5-02GW")));
    await("the link's puzzle", () -> !board().isEmpty() && holdsSaveOf("N5D0-W9K5-02GW"));
    for (int repeat = 0; repeat < 10; repeat++) {
      int frames = Phone.frames();
      controller
          .get()
          .dispatchKeyEvent(
              new KeyEvent(0, 0, KeyEvent.ACTION_DOWN, KeyEvent.KEYCODE_ESCAPE, repeat));
      Game.wheel(0);
      await("a frame for the key", () -> Phone.frames() > frames);
    }
    await("the home screen", () -> board().isEmpty());
    assertFalse(shadowOf(controller.get()).isTaskMovedToBack());
  }

  private boolean holdsSaveOf(String code) {
    for (File file : new File(controller.get().getFilesDir(), "progress").listFiles()) {
      try {
        if (Files.readString(file.toPath()).contains(code)) {
          return true;
        }
      } catch (IOException renamedOrNotText) {
        continue;
      }
    }
    return false;
  }

  private void keepsClearOfTheEdges() throws Exception {
    assertTrue(board().left < 50 && board().right > 320);
    WindowInsets edges =
        new WindowInsets.Builder()
            .setInsets(WindowInsets.Type.displayCutout(), Insets.of(50, 0, 0, 0))
            .setInsets(WindowInsets.Type.systemGestures(), Insets.of(0, 0, 40, 0))
            .build();
    await(
        "the board to shrink",
        () -> {
          // Robolectric may hand out its own empty insets at any layout.
          screen.view.dispatchApplyWindowInsets(edges);
          return board().left >= 50 && board().right <= 320;
        });
    screen.view.dispatchApplyWindowInsets(new WindowInsets.Builder().build());
  }

  private void rotates() throws Exception {
    assertTrue(board().bottom > 360);
    screen.resize(740, 360);
    await("the board to fit", () -> !board().isEmpty() && board().bottom <= 360);
  }

  private void restsInTheBackground() throws Exception {
    // A resize just before leaving is the order that would make miniquad spin.
    screen.resize(360, 740);
    controller.pause().stop();
    screen.hide();
    await("the surface to be released", () -> Phone.surfaces() == 0);
    new Phrase("android-saved").show();
    awaitSleep();
    showsItsSurfaceOnlyOnceDrawn();
  }

  private void survivesANewActivity() throws Exception {
    screen.hide();
    screen = new Screen(controller.recreate().get());
    screen.show(360, 740);
    await("the same level", () -> Phone.surfaces() == 1 && board().bottom > 360);
  }

  private void opensASharedPhoto() throws Exception {
    Uri photo = Uri.parse("content://gallery/photo");
    shadowOf(controller.get().getContentResolver())
        .registerInputStream(photo, new FileInputStream("android/test/photos/exif-6.jpg"));
    Rect level = board();
    controller.newIntent(new Intent(Intent.ACTION_SEND).putExtra(Intent.EXTRA_STREAM, photo));
    await("the photo to cover the level", () -> !board().equals(level));
    pressBack();
    await("the level again", () -> board().equals(level));
  }

  private void winsByDraggingTheTopRow() throws Exception {
    MainActivity activity = controller.get();
    dragTheTopRow();
    View window = activity.getWindow().getDecorView();
    int win = HapticFeedbackConstants.CONFIRM;
    await("the feel of a win", () -> shadowOf(window).lastHapticFeedbackPerformed() == win);
    await("a sound", () -> holds(activity.getCacheDir(), ".wav"));
    await("a save", () -> holds(new File(activity.getFilesDir(), "progress"), ".json"));
  }

  private static boolean holds(File folder, String extension) {
    return folder.list((parent, name) -> name.endsWith(extension)).length > 0;
  }

  /** A file that is no backup crosses JNI, and the game draws a frame for it. */
  private void takesABackup() throws Exception {
    int frames = Phone.frames();
    Game.backup("android/test/photos/bad-text.jpg");
    await("a frame for the backup", () -> Phone.frames() > frames);
  }

  private void leavesByBack() throws Exception {
    await(
        "Back to leave",
        () -> {
          pressBack();
          return shadowOf(controller.get()).isTaskMovedToBack();
        });
    assertFalse(controller.get().isFinishing());
  }
}
