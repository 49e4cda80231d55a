package app.halfstep;

import static org.junit.Assert.assertEquals;
import static org.robolectric.Shadows.shadowOf;

import android.os.Looper;
import android.view.Display;
import android.view.Surface;
import android.view.SurfaceHolder;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.Test;
import org.robolectric.annotation.Config;
import org.robolectric.shadows.ShadowDisplayManager;

public class FramesTest extends ActivityFixture {
  private final AtomicInteger timesShown = new AtomicInteger();

  @Test
  public void theSurfaceIsShownOnceAFrameIsSwapped() throws Exception {
    screen.show(1080, 2400);
    screen.redraw(timesShown::incrementAndGet);
    settle();
    assertEquals(List.of("redraw 1080 2400"), Natives.take("redraw"));
    assertEquals(0, timesShown.get());
    host.showKeyboard(false);
    host.showKeyboard(false);
    settle();
    assertEquals(1, timesShown.get());
  }

  @Test
  public void androidIsNotLeftWaitingForASurfaceThatHasGone() {
    screen.show(1080, 2400);
    screen.redraw(timesShown::incrementAndGet);
    screen.hide();
    screen.redraw(timesShown::incrementAndGet);
    assertEquals(2, timesShown.get());
  }

  @Test
  public void oneRefreshAnswersOneRequest() {
    host.awaitRefresh();
    assertEquals(List.of(), Natives.take());
    shadowOf(Looper.getMainLooper()).idleFor(Duration.ofSeconds(1));
    assertEquals(List.of("refresh"), Natives.take("refresh"));
  }

  @Test
  @Config(sdk = {35, 36})
  public void theHighestRateAtTheDisplaysSizeIsAskedForWhileTheGameDraws() {
    Display.Mode now = screen.view.getDisplay().getMode();
    int width = now.getPhysicalWidth();
    int height = now.getPhysicalHeight();
    ShadowDisplayManager.setSupportedModes(
        Display.DEFAULT_DISPLAY,
        now,
        new Display.Mode(71, width, height, 120),
        new Display.Mode(72, width, height, 90),
        new Display.Mode(73, width / 2, height / 2, 144));
    List<Float> asked = new ArrayList<>();
    Surface surface =
        new Surface() {
          @Override
          public boolean isValid() {
            return true;
          }

          @Override
          public void setFrameRate(float rate, int compatibility) {
            asked.add(rate);
          }
        };
    SurfaceHolder holder =
        (SurfaceHolder)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {SurfaceHolder.class},
                (proxy, method, arguments) -> surface);
    screen.callbacks().forEach(callback -> callback.surfaceChanged(holder, 0, width, height));
    for (int frame = 0; frame < 5; frame++) {
      host.awaitRefresh();
      shadowOf(Looper.getMainLooper()).idleFor(Duration.ofMillis(RefreshRate.REST_MILLIS / 2));
    }
    assertEquals(List.of(120f), asked);
    shadowOf(Looper.getMainLooper()).idleFor(Duration.ofMillis(RefreshRate.REST_MILLIS));
    assertEquals(List.of(120f, 0f), asked);
    host.awaitRefresh();
    shadowOf(Looper.getMainLooper()).idleFor(Duration.ofMillis(100));
    assertEquals(List.of(120f, 0f, 120f), asked);
  }
}
