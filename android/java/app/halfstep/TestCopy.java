package app.halfstep;

import android.app.Activity;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.view.WindowManager;

/**
 * What the game does when it is packed as {@code app.halfstep.test}, for {@code make test-device}.
 * The package's name alone decides, so nothing can make the player's copy do any of it.
 */
final class TestCopy {
  private TestCopy() {}

  static boolean isThis(Context context) {
    return context.getPackageName().equals("app.halfstep.test");
  }

  /** Keeps the screen on, and turns it as asked. Both end with the window, as no setting would. */
  static void obey(Activity activity, Intent intent) {
    if (!isThis(activity)) {
      return;
    }
    activity.getWindow().addFlags(WindowManager.LayoutParams.FLAG_KEEP_SCREEN_ON);
    if (intent.hasExtra("landscape")) {
      activity.setRequestedOrientation(
          intent.getBooleanExtra("landscape", false)
              ? ActivityInfo.SCREEN_ORIENTATION_LANDSCAPE
              : ActivityInfo.SCREEN_ORIENTATION_PORTRAIT);
    }
  }
}
