package app.halfstep;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.robolectric.Shadows.shadowOf;

import android.os.Looper;
import android.view.KeyEvent;
import java.util.function.BooleanSupplier;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;

/**
 * The real activity with the APK's own x86_64 library, over real JNI, drawing with Mesa. It is one
 * test because the game starts once in a process.
 */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 35)
public class WholeGameTest {
  private ActivityController<MainActivity> controller;
  private Screen screen;

  private static void await(String what, BooleanSupplier hasHappened) throws InterruptedException {
    for (int tries = 0; !hasHappened.getAsBoolean(); tries++) {
      assertTrue("waiting for " + what, tries < 6000);
      Thread.sleep(10);
      shadowOf(Looper.getMainLooper()).idle();
    }
  }

  private static void awaitFrameAfter(String what, Runnable action) throws InterruptedException {
    int before = Phone.frames();
    action.run();
    await("a frame after " + what, () -> Phone.frames() > before);
  }

  @Test
  public void theGameLivesThroughADayOnAPhone() throws Exception {
    controller = Robolectric.buildActivity(MainActivity.class).setup();
    screen = new Screen(controller.get());
    awaitFrameAfter("the launch", () -> screen.show(360, 740));
    awaitFrameAfter("a rotation", () -> screen.resize(740, 360));
    restsInTheBackground();
    survivesANewActivity();
    leavesByBack();
    assertEquals(0, Phone.errors());
  }

  private void restsInTheBackground() throws InterruptedException {
    // A resize just before leaving is the order that would make miniquad spin.
    screen.resize(360, 740);
    controller.pause().stop();
    screen.hide();
    await("the surface to be released", () -> Phone.surfaces() == 0);
    Game.notice("This waits for the player.");
    Thread.sleep(100);
    long before = Phone.drawingNanos();
    Thread.sleep(300);
    assertEquals("processor time in the background", before, Phone.drawingNanos());

    controller.restart().resume().windowFocusChanged(true);
    awaitFrameAfter("the return", () -> screen.show(360, 740));
  }

  private void survivesANewActivity() throws InterruptedException {
    screen.hide();
    screen = new Screen(controller.recreate().get());
    awaitFrameAfter("a new activity", () -> screen.show(360, 740));
    assertEquals(1, Phone.surfaces());
  }

  private void leavesByBack() throws InterruptedException {
    MainActivity activity = controller.get();
    for (int presses = 0; presses < 5 && !shadowOf(activity).isTaskMovedToBack(); presses++) {
      awaitFrameAfter(
          "Back",
          () -> {
            activity.dispatchKeyEvent(new KeyEvent(KeyEvent.ACTION_DOWN, KeyEvent.KEYCODE_BACK));
            activity.dispatchKeyEvent(new KeyEvent(KeyEvent.ACTION_UP, KeyEvent.KEYCODE_BACK));
          });
    }
    assertFalse(activity.isFinishing());
  }
}
