package app.halfstep;

import static org.junit.Assert.assertTrue;
import static org.robolectric.Shadows.shadowOf;

import android.content.ComponentName;
import android.content.Intent;
import android.graphics.Rect;
import android.os.Looper;
import android.view.MotionEvent;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;

/**
 * The real activity with the APK's own x86_64 library, over real JNI, drawing with Mesa. Each test
 * needs a process of its own.
 */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = {35, 36})
public abstract class GameFixture {
  private static final long PATIENCE_NANOS = 60_000_000_000L;

  ActivityController<MainActivity> controller;
  Screen screen;

  void launch() {
    controller = Robolectric.buildActivity(MainActivity.class).setup();
    screen = new Screen(controller.get());
    screen.show(360, 740);
  }

  static void await(String what, Callable<Boolean> hasHappened) throws Exception {
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    while (!hasHappened.call()) {
      assertTrue("waiting for " + what, System.nanoTime() < deadline);
      Thread.sleep(10);
      shadowOf(Looper.getMainLooper()).idleFor(Duration.ofMillis(10));
    }
  }

  /** Waits until the drawing thread uses no processor, without running the main thread. */
  static void awaitSleep() throws Exception {
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    long before;
    do {
      assertTrue("waiting for the drawing thread to sleep", System.nanoTime() < deadline);
      before = Phone.drawingNanos();
      Thread.sleep(300);
    } while (Phone.drawingNanos() != before);
  }

  /** The game reserves the swipes on its board, which tells where that is. */
  Rect board() {
    List<Rect> reserved = screen.view.getSystemGestureExclusionRects();
    return reserved.isEmpty() ? new Rect() : reserved.get(0);
  }

  /** By half a tile, which wins the first level. */
  void dragTheTopRow() throws Exception {
    Rect board = board();
    float tile = board.width() / 3f;
    float x = board.left + tile / 2;
    float y = board.top + tile / 2;
    long start = System.nanoTime() / 1_000_000 - 400;
    touch(start, 0, MotionEvent.ACTION_DOWN, x, y);
    for (int step = 1; step <= 4; step++) {
      touch(start, 40 * step, MotionEvent.ACTION_MOVE, x + tile * step / 8, y);
    }
    // One frame may have been under way.
    for (int frames = Phone.frames() + 2; Phone.frames() < frames; ) {
      int before = Phone.frames();
      Game.wheel(0);
      await("a frame of the drag", () -> Phone.frames() > before);
    }
    // The rest before the lift keeps it from being a flick.
    touch(start, 400, MotionEvent.ACTION_UP, x + tile / 2, y);
  }

  private void touch(long start, long after, int action, float x, float y) {
    screen.view.dispatchTouchEvent(MotionEvent.obtain(start, start + after, action, x, y, 0));
  }

  boolean isRestarting() {
    Intent next = shadowOf(controller.get()).getNextStartedActivity();
    return next != null
        && new ComponentName(controller.get(), RestartActivity.class).equals(next.getComponent());
  }
}
