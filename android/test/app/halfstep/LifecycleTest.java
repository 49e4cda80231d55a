package app.halfstep;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;
import static org.robolectric.Shadows.shadowOf;

import android.content.Intent;
import android.content.pm.ActivityInfo;
import java.util.List;
import org.junit.Test;
import org.robolectric.Robolectric;
import org.robolectric.RuntimeEnvironment;

public class LifecycleTest extends ActivityFixture {
  @Test
  public void theGameIsConnectedFirstButStartsOnlyWithASurface() {
    assertEquals("connect " + activity.getFilesDir() + "/progress", callsAtLaunch.get(0));
    assertFalse(callsAtLaunch.contains("start"));
    screen.show(1080, 2400);
    assertEquals(
        List.of("start", "surfaceCreated", "surfaceChanged 1080 2400", "setHasSurface true"),
        Natives.take());
  }

  @Test
  public void thePlayersCopyKeepsNoTraceAndTakesNoOrders() {
    controller.newIntent(new Intent().putExtra("landscape", true));
    assertEquals(ActivityInfo.SCREEN_ORIENTATION_UNSPECIFIED, activity.getRequestedOrientation());
    assertFalse(callsAtLaunch.contains("startTrace"));
  }

  @Test
  public void drawingStopsBeforeTheSurfaceGoes() {
    screen.show(1080, 2400);
    Natives.take();
    controller.pause();
    screen.hide();
    assertEquals(
        List.of("setAway true", "setHasSurface false", "surfaceDestroyed", "toTheGate"),
        Natives.take());
  }

  @Test
  public void aSlowDrawingThreadGetsOnlyTheSurfaceThatIsStillThere() throws Exception {
    Natives.isDrawingStuck = true;
    screen.show(1080, 2400);
    screen.hide();
    Natives.take();
    screen.show(100, 200);
    screen.hide();
    screen.show(300, 400);
    screen.redraw(() -> {});
    assertEquals(List.of(), Natives.take());

    Thread drawing = Natives.reachTheGate();
    for (int tries = 0; drawing.isAlive() && tries < 1000; tries++) {
      settle();
      drawing.join(10);
    }
    assertFalse(drawing.isAlive());
    assertEquals(
        List.of("surfaceCreated", "surfaceChanged 300 400", "setHasSurface true", "redraw 300 400"),
        Natives.take());
  }

  @Test
  public void theShadeCountsAsLeaving() {
    controller.windowFocusChanged(false).windowFocusChanged(true);
    assertEquals(List.of("setAway true", "setAway false"), Natives.take("setAway"));
  }

  @Test
  public void aPauseThatKeepsTheFocusEndsInAReturn() {
    controller.windowFocusChanged(true);
    Natives.take();
    controller.pause().resume();
    assertEquals(List.of("setAway true", "setAway false"), Natives.take("setAway"));
  }

  @Test
  public void rotatingUnfoldingAndNightKeepTheActivity() {
    RuntimeEnvironment.setQualifiers("w840dp-h700dp-land-night-xxhdpi");
    controller.configurationChange();
    assertSame(activity, controller.get());
    assertEquals(List.of("setLook 3.0 1.0 true false"), Natives.take("setLook"));
  }

  @Test
  public void aNewTextSizeAndLanguageKeepTheActivity() {
    RuntimeEnvironment.setFontScale(2);
    RuntimeEnvironment.setQualifiers("+pt-rBR");
    controller.configurationChange();
    assertSame(activity, controller.get());
    assertEquals(List.of("setLook 1.0 2.0 false false"), Natives.take("setLook"));
    assertEquals("pt-BR", host.languages().split(",")[0]);
  }

  @Test
  public void aSecondActivityJoinsTheRunningGame() throws Exception {
    screen.show(1080, 2400);
    controller.pause();
    Natives.take();

    // The old one goes after the new one has come, as when the player reopens the game at once.
    MainActivity second = Robolectric.buildActivity(MainActivity.class).setup().get();
    assertEquals(List.of(), Natives.take("connect"));
    new Screen(second).show(800, 600);
    screen.hide();
    controller.stop().destroy();
    settle();
    assertEquals(
        List.of(
            "setHasSurface false",
            "surfaceDestroyed",
            "toTheGate",
            "surfaceCreated",
            "surfaceChanged 800 600",
            "setHasSurface true"),
        Natives.take());

    host.leave();
    settle();
    assertTrue(shadowOf(second).isTaskMovedToBack());
  }

  @Test
  public void aRequestWithNoActivityIsDropped() throws Exception {
    controller.pause().stop().destroy();
    host.leave();
    settle();
    assertFalse(shadowOf(activity).isTaskMovedToBack());
  }
}
