package app.halfstep;

import android.os.Looper;
import android.os.StrictMode;
import java.util.List;
import org.junit.Before;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.Shadows;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;
import org.robolectric.util.ReflectionHelpers;

/** A new process with the activity in front, on each Android, and without the library. */
@RunWith(RobolectricTestRunner.class)
@Config(
    sdk = {26, 29, 35, 36},
    shadows = {Natives.OfGame.class, Natives.OfMiniquad.class})
public abstract class ActivityFixture {
  ActivityController<MainActivity> controller;
  MainActivity activity;
  Screen screen;
  Host host;
  List<String> callsAtLaunch;

  @Before
  public void launch() {
    // Otherwise each window that a test leaves open is reported with a stack trace.
    StrictMode.setVmPolicy(StrictMode.VmPolicy.LAX);
    Natives.take();
    Natives.isDrawingStuck = false;
    ReflectionHelpers.setStaticField(Host.class, "instance", null);
    controller = Robolectric.buildActivity(MainActivity.class).setup();
    activity = controller.get();
    callsAtLaunch = Natives.take();
    // After a crash the game waits, and these are still the last process's.
    if (activity.view != null) {
      screen = new Screen(activity);
      host = Host.get(activity);
    }
  }

  /** Finishes the work that is waiting on the main thread and in the background. */
  static void settle() throws Exception {
    Shadows.shadowOf(Looper.getMainLooper()).idle();
    Background.THREAD.submit(() -> {}).get();
    Shadows.shadowOf(Looper.getMainLooper()).idle();
  }
}
